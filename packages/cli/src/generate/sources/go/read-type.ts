import { quote } from "@enumkit/core";
import type { EnumDefinition, MemberDefinition, Wire } from "../../definition.js";
import { applyMethods } from "./hand-written.js";
import { commentText, documentation } from "./syntax/comment-text.js";
import { toMembers, usableMembers } from "./to-members.js";
import { abice, hasEnumComment } from "./tools/abice.js";
import { readPlain } from "./tools/plain.js";
import type { Draft, GoTool, Job } from "./tools/tool.js";
import { warnOfUntypedNeighbours } from "./untyped-neighbours.js";

/** The enum that a Go type is, given the tool that its directive runs, if it has one. */
export function readType(name: string, tool: GoTool | undefined, job: Job): EnumDefinition | undefined {
  const { type, pkg, report, flags } = job;
  for (const flag of flags.unknown) {
    report.warn(
      job.flagsPlace,
      "unknown_flag",
      `${quote(flag)} is not a known flag of ${tool?.name}, so it is ignored.`,
    );
  }
  // What a directive's own output says is known from the directive, and may be out of date.
  const methods = pkg.files
    .flatMap((file) => file.methods)
    .filter(({ receiverType, generated }) => receiverType === type.name && !(tool && generated));
  const isCommented = !tool && hasEnumComment(type);
  if (isCommented && !methods.length) {
    const message = `${type.name} has an ENUM comment and no directive, so it is read as go-enum does with no flags.`;
    report.warn(type.place, "unknown_names", `${message} Give the flags with --directive.`);
  }

  const read = tool ? tool.read(job) : isCommented ? abice.read(job) : readPlain(job);
  const usable = { ...read, members: usableMembers(read.members, job) };
  if (report.failed) return undefined;
  if (!usable.members.some(({ invalid }) => !invalid)) {
    report.warn(type.place, "empty_enum", `${type.name} has no valid member, so it is not generated.`);
    return undefined;
  }
  warnOfUntypedNeighbours(job);
  const isString = usable.members.some(({ value }) => typeof value === "string");
  const draft = applyMethods(usable, methods, isString, job);
  const members = toMembers(draft, type.name);
  const wire = wireOf(draft);
  if (wire.json === "other") warnOfOtherJson(draft, job);
  return {
    name,
    place: type.place,
    ...documentation(draft.doc?.trim() ?? commentText(type.doc)),
    ignoreCase: draft.ignoreCase && differInMoreThanCase(members),
    members,
    formats: draft.formats,
    wire,
  };
}

/** JSON and YAML fall back on MarshalText. With no marshaler at all, Go writes the underlying value. */
function wireOf({ marshalers, members }: Draft): Wire {
  const isInteger = members.every(({ value }) => typeof value === "bigint");
  const raw = isInteger ? "code" : members.every(({ name, value }) => name === value) ? "name" : "other";
  const { text, json = text ?? raw, yaml = text ?? raw, sql = raw } = marshalers;
  return { json, text, yaml, sql };
}

function warnOfOtherJson({ members, marshalers }: Draft, { type, report }: Job): void {
  const differing = members.find(({ name, value }) => name !== value);
  const fact =
    marshalers.json || marshalers.text
      ? `The marshaler of ${type.name} writes other text into Go's JSON than the members' names`
      : `${type.name} has no JSON marshaler, so Go's JSON holds its values and not names such as ${quote(differing?.name)}`;
  report.warn(type.place, "wire_mismatch", `${fact}. The generated enum has the names.`);
}

function differInMoreThanCase(members: readonly MemberDefinition[]): boolean {
  const spellings = members.flatMap(({ name, aliases = [] }) => [
    ...new Set([name, ...aliases].map((each) => each.toLowerCase())),
  ]);
  return new Set(spellings).size === spellings.length;
}
