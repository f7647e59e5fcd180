import { quote } from "@enumkit/core/adapter";
import type { EnumDefinition, MemberDefinition } from "../../definition.js";
import { Report } from "../../report.js";
import { protobufMembers } from "../protobuf/protobuf-members.js";
import { areBitFlags, otherPurposeOf } from "./kind-of-constants.js";
import { applyMethods } from "./methods/apply-methods.js";
import { isStreamMarshaler, isWritingMethod } from "./methods/writers.js";
import { commentText, documentation } from "./syntax/comment-text.js";
import type { GoFunction } from "./syntax/go-file.js";
import { toMembers, usableMembers } from "./to-members.js";
import { abice, hasEnumComment } from "./tools/abice.js";
import { readPlain } from "./tools/plain.js";
import { protocGenGo } from "./tools/protoc-gen-go.js";
import type { Draft, GoTool, Job } from "./tools/tool.js";
import { warnOfUntypedNeighbours } from "./untyped-neighbours.js";

/** The enum that a Go type is, given the tool that generates its code, if one does. */
export function readType(tool: GoTool | undefined, job: Job): EnumDefinition | undefined {
  const { name, type, report, flags } = job;
  for (const flag of flags.unknown) {
    report.warn(
      job.flagsPlace,
      "unknown_flag",
      `${quote(flag)} is not a known flag of ${tool?.name}, so it is ignored.`,
    );
  }
  const methods = methodsOf(tool, job);
  const isCommented = !tool && hasEnumComment(type);
  if (isCommented && !methods.some(isWritingMethod)) {
    const message = `${type.name} has an ENUM comment and no directive, so it is read as go-enum does with no flags.`;
    report.warn(type.place, "unknown_names", `${message} Give the flags with --directive.`);
  }

  const read = (tool ?? (isCommented ? abice : undefined))?.read ?? readPlain;
  const whole = read(job);
  const draft = { ...whole, members: usableMembers(whole, job) };
  if (report.failed) return undefined;
  if (!draft.members.some(({ invalid }) => !invalid)) {
    report.warn(type.place, "empty_enum", `${type.name} has no valid member, so it is not generated.`);
    return undefined;
  }
  warnOfUntypedNeighbours(job);
  const isProtobuf = tool === protocGenGo;
  const purpose = isProtobuf ? undefined : otherPurposeOf(job);
  if (purpose && job.settings.skip === undefined) {
    const fact = `The constants of ${type.name} look like ${purpose}, and not like an enum`;
    report.warn(type.place, "not_an_enum", `${fact}. To leave it out, ${job.advice("skip: true")}.`);
  }

  // With no directive, the flags are not known, so the generated `String()` is the better witness.
  const isPrinted = draft.writesString && !(isCommented && methods.some((method) => method.name === "String"));
  const written = applyMethods(draft, methods, isPrinted ? printedNames(whole, read, job) : undefined, job);
  const members = isProtobuf
    ? protobufMembers(written.members.map(toProtobufValue), type.name, job.earlier)
    : toMembers({ ...draft, members: written.members }, type.name);
  return {
    name,
    place: type.place,
    ...documentation(draft.doc?.trim() ?? commentText(type.doc)),
    ignoreCase: draft.ignoreCase && differInMoreThanCase(members),
    members,
    formats: draft.formats,
    wire: written.wire,
    nameOrCode: isProtobuf || written.nameOrCode,
    flags: !isProtobuf && !purpose && written.wire.json === "code" && areBitFlags(job),
  };
}

/** What a directive's own output says is known from the directive, and may be out of date. */
function methodsOf(tool: GoTool | undefined, { type }: Job): GoFunction[] {
  const isKnown = ({ generated, name }: GoFunction): boolean =>
    tool === protocGenGo ? name === "String" : !!tool && generated;
  return type.owner
    .methodsOf(type)
    .filter((method) => (isWritingMethod(method) || isStreamMarshaler(method)) && !isKnown(method));
}

/** The name of each value in the tool's own code, whatever options this run has. */
function printedNames(draft: Draft, read: (job: Job) => Draft, job: Job): Map<unknown, string> {
  const hasOptions = Object.values(job.naming).some((option) => option !== undefined && option !== false);
  const { members } = hasOptions ? read({ ...job, naming: {}, report: new Report() }) : draft;
  return new Map(
    members
      .filter(({ unseen }) => !unseen)
      .reverse()
      .map(({ value, name }) => [value, name]),
  );
}

function toProtobufValue({ value, declaredAs, name, ...fields }: Draft["members"][number]) {
  return { ...fields, name, declaredAs: declaredAs ?? name, code: Number(value) };
}

function differInMoreThanCase(members: readonly MemberDefinition[]): boolean {
  const spellings = members.flatMap(({ name, aliases = [] }) => [
    ...new Set([name, ...aliases].map((each) => each.toLowerCase())),
  ]);
  return new Set(spellings).size === spellings.length;
}
