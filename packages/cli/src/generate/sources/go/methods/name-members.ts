import { quote } from "@enumkit/core/adapter";
import { groupBy } from "../../../../group-by.js";
import { Report } from "../../../report.js";
import type { DraftMember, Job } from "../tools/tool.js";
import type { Writer } from "./writers.js";

/**
 * The members under the names that the first of `writers` to write text gives them. Where it cannot be evaluated, the
 * next one stands in, and last the constant. Each such guess is reported.
 */
export function nameMembers(
  members: readonly DraftMember[],
  writers: readonly Writer[],
  json: Writer,
  doubt: string | undefined,
  job: Job,
): DraftMember[] {
  const { naming, settings } = job;
  const valid = withoutUnwritable(members, json, job);
  // An entry's `wire` says what a marshaler that cannot be evaluated writes.
  const isExplained = (writer: Writer): boolean =>
    !!settings.wire && writer.method?.name !== "String" && !hasText(writer);
  const namers = [...new Set(writers)].filter((writer) => writesText(writer) && !isExplained(writer));
  const namer = namers.find((each) => each === json || hasText(each)) ?? namers.at(-1);
  if (!namer?.method || naming.case || naming.lineComment) {
    const isSettled = settings.case || settings.lineComment || settings.wire;
    if (json.method && json.method.name !== "String" && !isSettled) warnOfGuesses(valid, json, job);
    return valid;
  }

  // Where an entry says that the wire holds codes, no name is on it that could be wrong.
  const judged = settings.wire === "code" ? { ...job, report: new Report() } : job;
  const isGuessed = warnOfGuesses(valid, namer, judged);
  if (doubt && !isGuessed && !settings.wire) {
    const advice = job.advice(`wire: ${namer === json ? "name" : "code"}`);
    warn(namer, `gives the names as they are at the start, but ${doubt}. If they are right, ${advice}.`, job);
  }
  return withoutRepeats(renamed(valid, namers.slice(namers.indexOf(namer))), valid, namer, namer === json, judged);
}

export function hasText(writer: Writer | undefined): boolean {
  return !!writer?.outputs.some(({ kind }) => kind === "text");
}

function writesText({ outputs }: Writer): boolean {
  const kinds = new Set(outputs.map(({ kind }) => kind));
  return !kinds.has("number") && !kinds.has("other") && (kinds.has("text") || kinds.has("unknown"));
}

function renamed(members: readonly DraftMember[], namers: readonly Writer[]): DraftMember[] {
  return members.map((member, index) => {
    const output = namers.map(({ outputs }) => outputs[index]).find((each) => each?.kind === "text");
    return output?.kind === "text" && !member.sentinel ? { ...member, name: output.text } : member;
  });
}

/** A member that Go cannot write to JSON stays a constant, and is invalid. */
function withoutUnwritable(members: readonly DraftMember[], { method, outputs }: Writer, job: Job): DraftMember[] {
  const writesSome = members.some(({ invalid }, index) => !invalid && outputs[index]?.kind !== "nothing");
  return members.map((member, index) => {
    const output = outputs[index];
    if (output?.kind !== "nothing" || member.invalid || !writesSome) return member;
    const fact = `${job.type.name}.${method?.name}() ${output.reason} for ${member.identifier}`;
    job.report.warn(member.place, "invalid_member", `${fact}, so it is generated as an invalid member.`);
    return { ...member, invalid: true };
  });
}

function warnOfGuesses(members: readonly DraftMember[], writer: Writer, job: Job): boolean {
  const failures = members.flatMap(({ identifier, invalid }, index) => {
    const output = writer.outputs[index];
    if (invalid || (output?.kind !== "unknown" && output?.kind !== "nothing")) return [];
    return { identifier, reason: output.kind === "nothing" ? `it ${output.reason}` : output.reason };
  });
  if (!failures.length) return false;
  const isAll = failures.length === members.filter(({ invalid }) => !invalid).length;
  const whose = isAll ? "" : ` for ${listOf(failures)}`;
  const assumed = writer.method?.name === "String" ? "" : ", and assumed to be what it writes";
  const outcome = `${isAll ? "The" : "Their"} names are guessed${assumed}`;
  const advice =
    assumed && isAll
      ? `If that is right, ${job.advice("wire: name")}. If not, give it \`wire: code\` or a \`case\``
      : `To say how they are spelled, ${job.advice("case: STYLE")}`;
  const fact = `What ${job.type.name}.${writer.method?.name}() writes cannot be known${whose}, as ${failures[0]?.reason}`;
  job.report.warn(writer.method?.place ?? job.type.place, "guessed_names", `${fact}. ${outcome}. ${advice}.`);
  return true;
}

/** Two members cannot share a name. On the wire it goes to the first, and otherwise to neither. */
function withoutRepeats(
  named: readonly DraftMember[],
  drafted: readonly DraftMember[],
  namer: Writer,
  isOnWire: boolean,
  job: Job,
): DraftMember[] {
  const losers = new Set<DraftMember>();
  for (const [name, group] of groupBy(named, (member) => member.name)) {
    const valid = group.filter(({ invalid }) => !invalid);
    const isShared = new Set(valid.map(({ value }) => value)).size > 1;
    const holder = isShared && !isOnWire ? undefined : (valid[0] ?? group[0]);
    for (const member of group) if (member.value !== holder?.value) losers.add(member);
    if (!isShared) continue;
    const whose = holder ? `All but ${holder.identifier}` : "They";
    warn(namer, `gives ${quote(name)} for each of ${listOf(valid)}. ${whose} are named after their constants.`, job);
  }
  const taken = new Set(named.filter((member) => !losers.has(member)).map(({ name }) => name));
  return named.map((member, index) => {
    if (!losers.has(member)) return member;
    const { name, identifier } = drafted[index] as DraftMember;
    return { ...member, name: [name, identifier].find((each) => !taken.has(each)) ?? `${job.type.name}.${identifier}` };
  });
}

function listOf(members: readonly { readonly identifier: string }[]): string {
  const shown = members.slice(0, 5).map(({ identifier }) => identifier);
  return shown.join(", ") + (members.length > shown.length ? ` and ${members.length - shown.length} more` : "");
}

function warn({ method }: Writer, message: string, { type, report }: Job): void {
  report.warn(method?.place ?? type.place, "guessed_names", `${type.name}.${method?.name}() ${message}`);
}
