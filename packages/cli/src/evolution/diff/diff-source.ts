import { quote } from "@enumkit/core/adapter";
import type { SourceFacts } from "../../source-record.js";
import { type LockedMember, liveNames } from "../lock/enum-lock.js";
import type { Change } from "./finding.js";
import type { EnumMatch } from "./match-enum.js";

/** The changes to what the source of a generated enum says of the wire. A side that has no record says nothing. */
export function diffSource(match: EnumMatch): Change[] {
  const [was, is] = [match.before.source, match.after.source];
  if (!was) return [];
  return [
    ...(is ? [...diffWire(was, is), ...diffOpenness(was, is), ...newlyReserved(was, is)] : []),
    ...reuses(was, match),
  ];
}

function diffWire(was: SourceFacts, is: SourceFacts): Change[] {
  const holdingIn = (facts: SourceFacts, format: string): string | undefined => {
    const holding = facts.wire[format];
    const words = holding && (holding === "other" ? "other text" : `${holding}s`);
    return words && format === "json" && facts.nameOrCode ? `${words}, read by name or by code` : words;
  };
  const formats = Object.keys(is.wire).filter((format) => is.wire[format]);
  const changed = formats.filter((format) => was.wire[format] && holdingIn(was, format) !== holdingIn(is, format));
  const [first] = changed;
  if (first) {
    const others =
      changed.length > 1
        ? ` It changed in ${changed
            .slice(1)
            .map((format) => format.toUpperCase())
            .join(" and ")} too.`
        : "";
    const fact = `Its ${first.toUpperCase()} changed from ${holdingIn(was, first)} to ${holdingIn(is, first)}`;
    const message = `${fact}, so stored data and other programs no longer agree with it.${others}`;
    return [{ kind: "wire_changed", message, remedy: "Undo it, or convert the stored data and every reader first." }];
  }
  return formats
    .filter((format) => !was.wire[format])
    .map((format) => ({ kind: "wire_widened", message: `It is now also held in ${format}.` }));
}

function diffOpenness(was: SourceFacts, is: SourceFacts): Change[] {
  const extras = { open: "values that are not listed", flags: "sums of its codes" };
  return (["open", "flags"] as const).flatMap((field): Change[] => {
    if (!was[field] === !is[field]) return [];
    if (is[field]) return [{ kind: "wire_widened", message: `It now reads ${extras[field]}.` }];
    const message = `It no longer reads ${extras[field]}, which data may hold.`;
    return [{ kind: "wire_narrowed", message, remedy: "Undo it, or rewrite that data first." }];
  });
}

function newlyReserved(was: SourceFacts, is: SourceFacts): Change[] {
  const [known, all] = [was, is].map(({ reservedNames = [], reservedCodes = [] }) => [
    ...reservedNames.map((name) => quote(name)),
    ...reservedCodes.map(([first, last]) => (first === last ? `${first}` : `${first} to ${last}`)),
  ]);
  const added = all?.filter((each) => !known?.includes(each)) ?? [];
  return added.length ? [{ kind: "reserved_added", message: `It now reserves ${added.join(", ")}.` }] : [];
}

/** The members that take a name or a code that was reserved. A reuse that is locked already is not reported again. */
function reuses({ reservedNames = [], reservedCodes = [] }: SourceFacts, { before, after }: EnumMatch): Change[] {
  if (!reservedNames.length && !reservedCodes.length) return [];
  const [oldNames, oldCodes] = [
    new Set(before.members.flatMap(liveNames)),
    new Set(before.members.map(({ code }) => code)),
  ];
  const isReserved = ({ code }: LockedMember): boolean =>
    code !== undefined &&
    !oldCodes.has(code) &&
    reservedCodes.some(([first = 0, last = 0]) => first <= code && code <= last);
  const effect = "so old data that holds it reads as the wrong member.";
  return after.members.flatMap((member): Change[] => {
    const takes = `${quote(member.name)} takes the reserved`;
    const changes = liveNames(member)
      .filter((name) => reservedNames.includes(name) && !oldNames.has(name))
      .map(
        (name): Change => ({
          kind: "name_reused",
          member: member.name,
          message: `${takes} name ${quote(name)}, ${effect}`,
          remedy: "Choose a name that was never used.",
        }),
      );
    if (!isReserved(member)) return changes;
    const remedy = "Give it a code that was never used.";
    return [
      ...changes,
      { kind: "code_reused", member: member.name, message: `${takes} code ${member.code}, ${effect}`, remedy },
    ];
  });
}

/** Whether the enum's names are on no wire: they are only what Go or a schema calls its numbers. */
export function holdsOnlyCodes({ before, after }: EnumMatch): boolean {
  const isByCode = ({ kind, wire, nameOrCode }: SourceFacts): boolean =>
    (kind === "go" || kind === "schema") &&
    !nameOrCode &&
    Object.values(wire).every((each) => !each || each === "code");
  const hasViews = [...before.members, ...after.members].some(({ views }) => views?.length);
  return !!after.source && isByCode(after.source) && isByCode(before.source ?? after.source) && !hasViews;
}
