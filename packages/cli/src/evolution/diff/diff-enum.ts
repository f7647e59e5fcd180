import { quote } from "@enumkit/core/adapter";
import { stylesOf } from "../lock/enum-lock.js";
import { diffCodes } from "./diff-codes.js";
import { diffMembers } from "./diff-members.js";
import { diffNames } from "./diff-names.js";
import { diffSource, holdsOnlyCodes } from "./diff-source.js";
import { type Change, isBreaking } from "./finding.js";
import type { EnumMatch } from "./match-enum.js";

/** Every change to one enum. A side with no members is an enum that does not exist. */
export function diffEnum(match: EnumMatch, hasColumnOfNames: boolean): Change[] {
  const { before, after } = match;
  if (!after.members.length) {
    const message = "The enum was removed, so nothing reads the data that holds it.";
    const remedy = "Export it again under this name, or name the module that does.";
    return before.members.length ? [{ kind: "enum_removed", message, remedy }] : [];
  }
  const names = holdsOnlyCodes(match) && !hasColumnOfNames ? diffConstants(match) : diffNames(match);
  const wire = [...names, ...diffCodes(match)];
  // An enum that comes back is still held to the names and codes that it retired.
  if (!before.members.length) return distinct([{ kind: "enum_added", message: "The enum was added." }, ...wire]);
  const own = [...diffCase(match), ...diffMembers(match), ...wire];
  // A name or a code that was retired and then reserved is reported once.
  const said = new Set(own.map(topic));
  own.push(...diffSource(match).filter((change) => !said.has(topic(change))));
  return distinct([...own, ...diffViews(match, own)]);
}

function topic({ kind, member }: Change): string {
  return JSON.stringify([kind, member]);
}

/** In place of the changes to names, where none is stored. */
function diffConstants({ pairs }: EnumMatch): Change[] {
  return [...pairs]
    .filter(([old, member]) => old.name !== member.name && old.code === member.code)
    .map(([old, { name, code }]) => ({
      kind: "constant_renamed",
      member: name,
      message: `${quote(old.name)} was renamed to ${quote(name)}. The wire holds only its code, which is still ${code}.`,
    }));
}

function diffCase({ before, after }: EnumMatch): Change[] {
  if (!before.ignoreCase === !after.ignoreCase) return [];
  if (after.ignoreCase) return [{ kind: "ignore_case_on", message: "ignoreCase was turned on." }];
  const message = "ignoreCase was turned off, so a name stored in another letter case no longer reads.";
  return [{ kind: "ignore_case_off", message, remedy: "Turn it on again, or rewrite the stored names first." }];
}

/** A view's names follow the enum's, so only what the enum's own changes do not already say is reported. */
function diffViews(match: EnumMatch, own: readonly Change[]): Change[] {
  const { before, after, styles } = match;
  const said = new Set(own.map(topic));
  const changes = stylesOf(before).flatMap((old): Change[] => {
    const view = styles.get(old);
    if (view === undefined) {
      const message = `The ${quote(old)} view was removed, so the names that it wrote no longer read.`;
      return [{ kind: "view_removed", view: old, message, remedy: "Export it again, with the same style." }];
    }
    const inView = diffNames(match, old, view)
      .filter((change) => !said.has(topic(change)))
      .map((change) => ({ ...change, view, message: `In the ${quote(view)} view: ${change.message}` }))
      .map((change) => (isBreaking(change.kind) && change.kind !== "view_narrowed" ? respelled(change) : change));
    if (view === old) return inView;
    return [
      { kind: "view_changed", view, message: `The ${quote(old)} view is now the ${quote(view)} view.` },
      ...inView,
    ];
  });
  const kept = new Set(styles.values());
  for (const view of stylesOf(after).filter((style) => !kept.has(style))) {
    changes.push({ kind: "view_added", view, message: `The ${quote(view)} view was added.` });
  }
  return changes;
}

function respelled(change: Change): Change {
  return {
    ...change,
    remedy: `${change.remedy} The view spells what its style makes of the enum's names and aliases.`,
  };
}

/** A name that several members once held would otherwise be reported for each of them in the same words. */
function distinct(changes: readonly Change[]): Change[] {
  return [...new Map(changes.map((change) => [JSON.stringify(change), change])).values()];
}
