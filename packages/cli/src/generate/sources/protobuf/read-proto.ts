import { basename, dirname, sep } from "node:path";
import { messageOf, positionsIn } from "@enumkit/core/adapter";
import protobuf, { type Enum, type NamespaceBase, type ReflectionObject } from "protobufjs";
import { groupBy } from "../../../group-by.js";
import type { EnumDefinition } from "../../definition.js";
import { enumNameFor } from "../../naming/enum-name.js";
import { type Place, Report } from "../../report.js";
import { type Candidate, RANKS, type ReadRequest } from "../candidate.js";
import type { Input } from "../find-inputs.js";
import { passOver } from "../pass-over.js";
import { readText } from "../read-text.js";
import type { SourceOptions } from "../source-options.js";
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
    const root = text !== undefined && /\benum\b/.test(text) ? parse(text, file, faults) : undefined;
    if (faults.failed) passOver(input, faults, false, options, report);
    return (root ? enumsIn(root) : []).map((declared) => {
      const candidate = toCandidate(declared, placeOf(declared, text as string, file));
      return { ...candidate, group: compiled.get(candidate.sourceName)?.find((each) => isCompiledFrom(each, file)) };
    });
  });
}

/** A group with no label, as in a `oneof`, which the parser refuses. */
const BARE_GROUP = /^[ \t]*group\s+\w+\s*=[^{;]*\{(?:[^{}]|\{[^{}]*\})*\}/gm;

function parse(text: string, file: string, report: Report): NamespaceBase | undefined {
  const readable = text.replace(BARE_GROUP, (group) => (/\benum\b/.test(group) ? group : group.replace(/[^\n]/g, "")));
  try {
    return protobuf.parse(`${readable}\n`, { keepCase: true, alternateCommentMode: true }).root;
  } catch (error) {
    const [, problem, line] = /^(.*?)(?: \(line (\d+)\))?$/s.exec(messageOf(error)) ?? [];
    const position = line ? { line: Number(line), column: 1, offset: 0 } : undefined;
    report.error({ file, position: () => position }, "syntax", `This is not a valid .proto file: ${problem}.`);
    return undefined;
  }
}

function enumsIn({ nestedArray }: NamespaceBase): Enum[] {
  return nestedArray.flatMap((each) => {
    if (each instanceof protobuf.Enum) return each;
    return each instanceof protobuf.Namespace ? enumsIn(each) : [];
  });
}

/** The messages that an enum is in, from the outside in, and then the enum. */
function nestingOf(declared: ReflectionObject): ReflectionObject[] {
  return declared.parent instanceof protobuf.Type ? [...nestingOf(declared.parent), declared] : [declared];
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

/** Enums are closed in proto2. In an edition, the enum or its file may say so. */
function isOpen(declared: Enum): boolean {
  // The parser gives the file's edition and options to each top-level declaration.
  const [outermost = declared] = nestingOf(declared);
  const feature = declared.options?.features?.enum_type ?? outermost.options?.features?.enum_type;
  return feature ? feature === "OPEN" : outermost.toJSON().edition !== "proto2";
}

/** The parser keeps no positions, so the enum is looked for after each message around it. */
function placeOf(declared: Enum, text: string, file: string): Place {
  const position = () => {
    let offset = 0;
    for (const { name } of nestingOf(declared)) {
      offset += Math.max(0, text.slice(offset).search(new RegExp(`\\b(?:message|enum)\\s+${name}\\s*\\{`)));
    }
    return positionsIn(text)(offset);
  };
  return { file, position };
}

function isCompiledFrom({ compiledFrom = "", file = "" }: Candidate, proto: string): boolean {
  if (file === proto.replace(/\.proto$/, ".pb.go")) return true;
  // A bare file name says too little: `v1/job.proto` and `v2/job.proto` may both be in the run.
  return compiledFrom.includes("/") && proto.replaceAll(sep, "/").endsWith(`/${compiledFrom}`);
}
