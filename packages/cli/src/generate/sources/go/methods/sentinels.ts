import { changeCase } from "@enumkit/core";
import { type Mention, mentionsOf } from "../mentions.js";
import type { DraftMember, Job } from "../tools/tool.js";
import type { MethodRunner, Output } from "./run-method.js";
import type { Writer } from "./writers.js";

const BOUND = "count|num|max|min|first|last|start|begin|beg|end|limit|len|total|sentinel";
const NAMES_A_BOUND = new RegExp(`^(?:${BOUND}|n)_|(?:^|_)(?:${BOUND})$`);

/** Marks the unexported constants that only count or bound the others, such as `phaseCount`. */
export function markSentinels(
  members: readonly DraftMember[],
  printer: Writer | undefined,
  runner: MethodRunner,
  job: Job,
): DraftMember[] {
  const hasExported = members.some(({ identifier }) => isExported(identifier));
  const isSentinel = ({ identifier, value, invalid, isListed }: DraftMember, index: number): boolean => {
    if (invalid || isListed || typeof value !== "bigint" || isExported(identifier)) return false;
    if (!NAMES_A_BOUND.test(changeCase(identifier, "snake"))) return false;
    // The name alone proves nothing: `nodeEnd` and `opCount` may be members like any other.
    const signs = [hasExported, index === 0 || index === members.length - 1, isUsedAsBound(identifier, job)];
    if (signs.filter(Boolean).length < 2) return false;
    return !printer?.method || !isOwnName(printer.outputs[index], runner.run("String", value + 1000n));
  };
  const sentinels = new Set(members.filter(isSentinel));
  const values = new Set(members.filter((member) => !sentinels.has(member)).map(({ value }) => value));
  if (!values.size) return [...members];
  return members.map((member) => {
    if (!sentinels.has(member)) return member;
    // `lastPhase = Done` is one more constant for that member.
    if (values.has(member.value)) return { ...member, unseen: true };
    const fact = `${member.identifier} only counts or bounds the constants of ${job.type.name}`;
    job.report.warn(member.place, "invalid_member", `${fact}, so it is generated as an invalid member.`);
    return { ...member, invalid: true, sentinel: true };
  });
}

function isExported(identifier: string): boolean {
  return /^\p{Lu}/u.test(identifier);
}

/** As the length of an array, or in a comparison of order. */
function isUsedAsBound(identifier: string, { pkg }: Job): boolean {
  const isBound = ({ before, after }: Mention): boolean =>
    (before.endsWith("[") && /^][\w*[]/.test(after)) ||
    /(?:(?<!<)<|>=) *(?:\w+\()?$/.test(before) ||
    /^ *<(?![<=-])/.test(after);
  const { code, types } = pkg.declarations;
  return [...code, ...types.values()].some(({ text }) => mentionsOf(identifier, text).some(isBound));
}

/** Whether `String()` has a name for it, other than what it says of a value that is no member. */
function isOwnName(output: Output | undefined, fallback: Output): boolean {
  const withoutNumbers = (each: Output | undefined): string =>
    each?.kind === "text" ? each.text.replace(/\d+/g, "") : "";
  return !!withoutNumbers(output) && withoutNumbers(output) !== withoutNumbers(fallback);
}
