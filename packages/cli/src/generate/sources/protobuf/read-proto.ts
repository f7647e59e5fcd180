import { basename, dirname, sep } from "node:path";
import type { Enum } from "protobufjs";
import { groupBy } from "../../../group-by.js";
import type { EnumDefinition } from "../../definition.js";
import { enumNameFor } from "../../naming/enum-name.js";
import { type Place, Report } from "../../report.js";
import { type Candidate, RANKS, type ReadRequest } from "../candidate.js";
import type { Input } from "../find-inputs.js";
import { passOver } from "../pass-over.js";
import { readText } from "../read-text.js";
import type { SourceOptions } from "../source-options.js";
import { enumsIn, isOpen, nestingOf, parseProto, placeOf } from "./parse-proto.js";
import { protobufMembers } from "./protobuf-members.js";

/** The enums of some `.proto` files. One whose `.pb.go` is among `others` is one enum with that. */
export function readProto(
  inputs: readonly Input[],
  others: readonly Candidate[],
  options: SourceOptions,
  report: Report,
): Candidate[] {
  const compiled = groupBy(
    others.filter(({ compiledFrom }) => compiledFrom !== undefined),
    ({ sourceName }) => sourceName,
  );
  return inputs.flatMap((input) => {
    const { file } = input;
    options.onFile(file);
    const faults = new Report();
    const text = readText(file, faults)?.replace(/\r\n?/g, "\n");
    // An enum needs nothing from another file, so one that has none need not be understood.
    const root = text !== undefined && /\benum\b/.test(text) ? parseProto(text, file, faults) : undefined;
    if (faults.failed) passOver(input, faults, false, options, report);
    return (root ? enumsIn(root) : []).map((declared) => {
      const candidate = toCandidate(declared, placeOf(declared, text as string, file));
      return { ...candidate, group: compiled.get(candidate.sourceName)?.find((each) => isCompiledFrom(each, file)) };
    });
  });
}

function toCandidate(declared: Enum, place: Place): Candidate {
  const id = declared.fullName.slice(1);
  const nesting = nestingOf(declared).map(({ name }) => name);
  const packageWords = id.split(".").slice(0, -nesting.length);
  const name = enumNameFor(nesting.join("_"));
  const file = place.file as string;
  const stem = basename(file, ".proto");
  const prefixes = [
    ...packageWords.map((_, index) => packageWords.slice(-1 - index)),
    [stem],
    [basename(dirname(file)), stem],
  ];
  return {
    kind: "protobuf",
    id,
    longerIds: [`${basename(file)}#${id}`, `${basename(dirname(file))}/${basename(file)}#${id}`],
    file,
    sourceName: nesting.join("_"),
    names: [() => name, ...prefixes.map((words) => () => words.map(enumNameFor).join("") + name)],
    rank: RANKS.protoEnum,
    read: (request) => toDefinition(declared, nesting.join("_"), place, request),
  };
}

function toDefinition(
  declared: Enum,
  typeName: string,
  place: Place,
  request: ReadRequest,
): EnumDefinition | undefined {
  const values = Object.entries(declared.values).map(([name, code]) => ({
    name,
    declaredAs: name,
    code,
    place,
    description: declared.comments[name] ?? undefined,
    deprecated: declared.valuesOptions?.[name]?.deprecated === true,
  }));
  if (!values.length) {
    request.report.warn(place, "empty_enum", `${declared.name} has no member, so it is not generated.`);
    return undefined;
  }
  const reserved = declared.reserved ?? [];
  return {
    name: request.name,
    place,
    description: declared.comment ?? undefined,
    deprecated: declared.getOption("deprecated") === true,
    members: protobufMembers(values, typeName, request.earlier),
    wire: { json: "name", yaml: "name" },
    nameOrCode: true,
    open: isOpen(declared),
    reservedNames: reserved.filter((each) => typeof each === "string"),
    reservedCodes: reserved.filter((each) => typeof each !== "string"),
  };
}

function isCompiledFrom({ compiledFrom = "", file = "" }: Candidate, proto: string): boolean {
  if (file === proto.replace(/\.proto$/, ".pb.go")) return true;
  // A bare file name says too little: `v1/job.proto` and `v2/job.proto` may both be in the run.
  return compiledFrom.includes("/") && proto.replaceAll(sep, "/").endsWith(`/${compiledFrom}`);
}
