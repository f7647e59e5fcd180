import { quote } from "@enumkit/core/adapter";
import type { LockedMember } from "../lock/enum-lock.js";
import type { Change } from "./finding.js";
import type { EnumMatch } from "./match-enum.js";

/** What became of every written-out code. */
export function diffCodes({ before, after, pairs, origins }: EnumMatch): Change[] {
  const readers = new Map(after.members.filter(({ invalid }) => !invalid).map((member) => [member.code, member]));
  const everyOld = [...before.members, ...(before.retired ?? [])];
  const live = new Set(before.members);
  const unused = [...everyOld, ...after.members].flatMap(codesOf).reduce((most, code) => Math.max(most, code), 0) + 1;
  const changes: Change[] = [];

  for (const old of everyOld) {
    const member = pairs.get(old);
    const isRead = live.has(old) && !old.invalid;
    if (member && isRead && member.code !== old.code) changes.push(recoded(old, member, readers.get(old.code)));
    // The code of a member that is still read is covered above, or by the member's removal.
    for (const code of isRead ? (old.retiredCodes ?? []) : codesOf(old)) {
      const reader = readers.get(code);
      if (!reader || reader === member) continue;
      const origin = origins.get(reader);
      // A reuse that is locked already is not reported again.
      if (origin?.code === code && live.has(origin) && !origin.invalid) continue;
      changes.push({
        kind: "code_reused",
        member: reader.name,
        message: `${quote(reader.name)} takes the retired code ${code}, so data that was stored as ${quote(old.name)} reads as ${quote(reader.name)}.`,
        remedy: `Give it a code that was never used, such as ${unused}.`,
      });
    }
  }
  return changes;
}

function codesOf({ code, retiredCodes = [] }: LockedMember): number[] {
  return code === undefined ? [...retiredCodes] : [code, ...retiredCodes];
}

function recoded({ code: old }: LockedMember, { name, code }: LockedMember, reader: LockedMember | undefined): Change {
  const subject = `The code of ${quote(name)}`;
  if (old === undefined)
    return { kind: "code_added", member: name, message: `${subject} is now written out: ${code}.` };
  const effect = `so a stored ${old} ${reader ? `reads as ${quote(reader.name)}` : "no longer reads"}.`;
  const remedy = `Give ${quote(name)} the code ${old} again`;
  return code === undefined
    ? {
        kind: "code_removed",
        member: name,
        message: `${subject} is no longer written out, ${effect}`,
        remedy: `${remedy}.`,
      }
    : {
        kind: "code_changed",
        member: name,
        message: `${subject} changed from ${old} to ${code}, ${effect}`,
        remedy: `${remedy}. In a numeric TypeScript enum, write out the values or add members at the end.`,
      };
}
