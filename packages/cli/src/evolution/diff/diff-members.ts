import { quote } from "@enumkit/core/adapter";
import type { LockedMember } from "../lock/enum-lock.js";
import type { Change } from "./finding.js";
import type { EnumMatch } from "./match-enum.js";

const KEEP = "Keep it, and mark it deprecated. If it has to go, move the data that holds it to another member first.";

/** Which members came and went, and what changed in the others apart from names and codes. */
export function diffMembers({ before, after, pairs, origins }: EnumMatch): Change[] {
  const live = new Set(before.members);
  const byCode = new Map(after.members.filter(({ invalid }) => !invalid).map((member) => [member.code, member]));
  const hadCodes = before.members.every(({ code }) => code !== undefined);
  const changes = before.members.filter((old) => !pairs.has(old)).map((old) => removed(old, byCode.get(old.code)));

  for (const member of after.members) {
    const old = origins.get(member);
    if (old && live.has(old)) changes.push(...flagChanges(old, member));
    else if (old) changes.push(returned(old));
    else changes.push(added(member, hadCodes));
  }

  const kept = before.members.flatMap((old) => pairs.get(old) ?? []);
  const isKept = new Set(kept);
  if (after.members.filter((member) => isKept.has(member)).some((member, index) => member !== kept[index])) {
    changes.push({ kind: "reordered", message: "The members are in another order." });
  }
  return changes;
}

function added({ name, code }: LockedMember, hadCodes: boolean): Change {
  const change = { kind: "member_added", member: name, message: `${quote(name)} was added.` } as const;
  if (code !== undefined || !hadCodes) return change;
  return {
    ...change,
    remedy: "Write out its code like the others: formats that store codes refuse the enum until then.",
  };
}

/** Only a code can show that a retired name is back with the meaning that it had. */
function returned({ name, code }: LockedMember): Change {
  if (code !== undefined)
    return { kind: "member_restored", member: name, message: `${quote(name)} is back, with its code ${code}.` };
  return {
    kind: "name_reused",
    member: name,
    message: `${quote(name)} is a retired name, so old data that holds it reads as the new member.`,
    remedy: 'Choose a name that was never used. If it means what it did before, run "enumkit lock --allow-breaking".',
  };
}

function removed({ name, code, invalid }: LockedMember, heir: LockedMember | undefined): Change {
  if (invalid)
    return { kind: "invalid_member_changed", member: name, message: `The invalid ${quote(name)} was removed.` };
  const misread = heir && code !== undefined ? ` Its code ${code} reads as ${quote(heir.name)}.` : "";
  const message = `${quote(name)} was removed, so data that holds it no longer reads as it did.${misread}`;
  return { kind: "member_removed", member: name, message, remedy: KEEP };
}

function flagChanges(old: LockedMember, now: LockedMember): Change[] {
  const member = now.name;
  const name = quote(member);
  const changes: Change[] = [];
  if (now.invalid && !old.invalid) {
    const message = `${name} was made invalid, so data that holds it no longer reads.`;
    changes.push({ kind: "made_invalid", member, message, remedy: KEEP });
  } else if (old.invalid && !now.invalid) {
    changes.push({ kind: "made_valid", member, message: `${name} is no longer invalid.` });
  } else if (old.invalid && wireForm(old) !== wireForm(now)) {
    changes.push({ kind: "invalid_member_changed", member, message: `The invalid ${name} has another name or code.` });
  }
  if (!old.deprecated !== !now.deprecated) {
    const message = `${name} is ${now.deprecated ? "now" : "no longer"} deprecated.`;
    changes.push({ kind: now.deprecated ? "deprecated" : "undeprecated", member, message });
  }
  if (old.key !== now.key && old.name === member) {
    const message = `The constant of ${name} changed from ${quote(old.key)} to ${quote(now.key)}.`;
    changes.push({ kind: "key_changed", member, message });
  }
  return changes;
}

function wireForm({ name, aliases = [], code }: LockedMember): string {
  return JSON.stringify([name, aliases, code]);
}
