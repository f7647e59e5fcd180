import { quote } from "@enumkit/core/adapter";
import { FORMATS, type Format, type Wire } from "../../../definition.js";
import type { GoFunction } from "../syntax/go-file.js";
import type { Draft, DraftMember, Job } from "../tools/tool.js";
import { hasText, nameMembers } from "./name-members.js";
import { isSame, MethodRunner } from "./run-method.js";
import { markSentinels } from "./sentinels.js";
import { bareWriter, type Writer, type Writers, writersOf } from "./writers.js";

export interface Written {
  readonly members: readonly DraftMember[];
  readonly wire: Wire;
  /** Go's JSON holds a name in some places and the code in others. */
  readonly nameOrCode: boolean;
}

/**
 * Evaluates the type's own methods, which decide what no generator did: the names, and which formats hold them. Where
 * the formats disagree, the names are JSON's. `printed` is what a generator's `String()` returns for each value.
 */
export function applyMethods(
  draft: Draft,
  methods: readonly GoFunction[],
  printed: ReadonlyMap<unknown, string> | undefined,
  job: Job,
): Written {
  const runner = new MethodRunner(job.type, printed);
  const own = writersOf(draft, methods, printed, runner);
  const marked = markSentinels(draft.members, own.string, runner, job);
  const bare = bareWriter(marked);

  // encoding/json calls a method with a pointer receiver only on a value that has an address.
  const byPointer = own.json ?? own.text ?? bare;
  const byValue = [own.json, own.text].find((writer) => writer && !needsAddress(writer)) ?? bare;
  const isSplit = byPointer.outputs.some((output, index) => !isSame(output, byValue.outputs[index]));
  const json = job.settings.wire === "name" ? byPointer : byValue;
  // YAML and XML fall back on MarshalText. MongoDB's driver does not.
  const asText = (needsAddress(own.text) && json === byValue ? undefined : own.text) ?? bare;
  const writers: Writers = {
    ...own,
    json,
    yaml: own.yaml ?? asText,
    xml: own.xml ?? asText,
    sql: own.sql ?? bare,
    bson: own.bson ?? bare,
  };

  // What cannot be known of YAML or SQL matters only once its codec is generated.
  const known = [own.yaml, own.sql].filter(hasText);
  const namers = [json, byPointer, own.text, ...known, own.string].filter(
    // The bare values of a string type do not replace the names that a generator gives it.
    (writer): writer is Writer => !!writer && !(writer === bare && draft.writesString),
  );
  const members = nameMembers(marked, namers, json, runner.doubt, job);
  const wire = Object.fromEntries(FORMATS.map((format) => [format, holdingOf(writers[format], members, format)]));
  if (isSplit && !job.settings.wire) warnOfPointerReceiver(byPointer, job);
  if (wire.json === "other") warnOfOtherJson(json, json === bare, members, job);
  return { members, wire, nameOrCode: isSplit && byValue === bare && bare.outputs[0]?.kind === "number" };
}

function needsAddress(writer: Writer | undefined): boolean {
  return !!writer?.method?.receiver?.isPointer && writer.method.name !== "String";
}

function holdingOf(writer: Writer | undefined, members: readonly DraftMember[], format: Format): Wire[Format] {
  if (!writer) return undefined;
  const known = members.flatMap((member, index) => {
    const output = writer.outputs[index];
    return member.invalid || member.unseen || !output || output.kind === "unknown" ? [] : [{ member, output }];
  });
  // What JSON is assumed to hold is reported with the names.
  if (!known.length) return format === "json" || writer.method?.name === "String" ? "name" : "assumed";
  const written = known.filter(({ output }) => output.kind !== "nothing");
  if (!written.length) return "other";
  if (
    written.every(({ member, output }) => output.kind === "number" && output.value === (member.code ?? member.value))
  ) {
    return "code";
  }
  const nameOf = new Map(members.toReversed().map(({ value, name, unseen }) => [unseen ? undefined : value, name]));
  const isByName = written.every(
    ({ member, output }) => output.kind === "text" && output.text === nameOf.get(member.value),
  );
  return isByName ? "name" : "other";
}

function warnOfPointerReceiver({ method }: Writer, { type, report, advice }: Job): void {
  const fact = `${type.name}.${method?.name}() has a pointer receiver, so Go calls it only for a value that has an address`;
  const outcome = `The JSON codec writes what Go does for any other. To write names, ${advice("wire: name")}.`;
  report.warn(
    method?.place ?? type.place,
    "pointer_receiver",
    `${fact}, as in a slice or behind a pointer. ${outcome}`,
  );
}

function warnOfOtherJson(json: Writer, isBare: boolean, members: readonly DraftMember[], job: Job): void {
  const { type, report, naming, settings } = job;
  const differing = members.find(({ name }, index) => !isSame({ kind: "text", text: name }, json.outputs[index]));
  const fact = isBare
    ? `${type.name} has no JSON marshaler, so Go's JSON holds its values and not names such as ${quote(differing?.name)}`
    : `The marshaler of ${type.name} writes other text into Go's JSON than names such as ${quote(differing?.name)}`;
  const isRespelled = naming.case && !settings.case;
  const hint = isRespelled ? " --case respells every enum: give `case` only to the entries that need it." : "";
  report.warn(type.place, "wire_mismatch", `${fact}. The generated enum has the names.${hint}`);
}
