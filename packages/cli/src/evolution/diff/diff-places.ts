import { quote } from "@enumkit/core/adapter";
import { groupBy } from "../../group-by.js";
import { type EnumLock, type LockedEnum, liveEnums } from "../lock/enum-lock.js";
import { type Finding, toFinding } from "./finding.js";

/**
 * What became of each place of a schema. Places with the same list share an enum, so a change to one of them leaves that
 * enum as it is, and shows only as the place going to another.
 */
export function diffPlaces(before: EnumLock, after: EnumLock): Finding[] {
  const [olds, news] = [liveEnums(before), liveEnums(after)];
  // An enum that only one side has a record of is left out of both.
  const isComparable = ({ name }: LockedEnum): boolean =>
    [olds, news].every((side) => side.get(name)?.source ?? !side.has(name));
  const [were, are] = [olds, news].map((side) => holdersOf([...side.values()].filter(isComparable))) as [
    Holders,
    Holders,
  ];

  return [...new Set([...were.keys(), ...are.keys()])].sort().flatMap((place): Finding[] => {
    const [oldHolders, holders] = [were.get(place) ?? [], are.get(place) ?? []];
    const [left, joined] = [without(oldHolders, holders), without(holders, oldHolders)];
    const subject = `The place ${quote(place)}`;
    if (!left.length) {
      const known = joined.filter(({ name }) => olds.has(name));
      return known.map(({ name }) =>
        toFinding(name, { kind: "place_added", place, message: `${subject} now holds it.` }),
      );
    }
    // Of several variants or documents that have the place, one may go while another has all of its values.
    const heirs = joined.length ? joined : holders;
    if (heirs.length) return left.flatMap((old) => moved(place, old, heirs));
    const staying = left.filter(({ name }) => news.has(name));
    return staying.map(({ name }) =>
      toFinding(name, { kind: "place_removed", place, message: `${subject} no longer holds it.` }),
    );
  });
}

type Holders = Map<string, LockedEnum[]>;

function holdersOf(enums: readonly LockedEnum[]): Holders {
  const held = enums.flatMap((holder) => (holder.places ?? []).map((place) => ({ place, holder })));
  return new Map(
    [...groupBy(held, ({ place }) => place)].map(([place, group]) => [place, group.map(({ holder }) => holder)]),
  );
}

/** An enum is listed once for each time that it has the place. */
function without(holders: readonly LockedEnum[], others: readonly LockedEnum[]): LockedEnum[] {
  const names = others.map(({ name }) => name);
  return holders.filter(({ name }) => {
    const index = names.indexOf(name);
    if (index >= 0) names.splice(index, 1);
    return index < 0;
  });
}

function moved(place: string, old: LockedEnum, heirs: readonly LockedEnum[]): Finding[] {
  const name = heirs[0]?.name ?? old.name;
  const [were, are] = [valuesOf(old), new Set(heirs.flatMap((heir) => [...valuesOf(heir)]))];
  const subject = `The place ${quote(place)}, which had the values of ${old.name},`;
  const lost = [...were].filter((value) => !are.has(value)).map((value) => quote(value));
  for (const [field, words] of [
    ["open", "values that are not listed"],
    ["flags", "sums of its codes"],
  ] as const) {
    if (old.source?.[field] && !heirs.some(({ source }) => source?.[field])) lost.push(words);
  }
  if (lost.length) {
    const message = `${subject} no longer allows ${lost.join(", ")}, so what is stored there may no longer read.`;
    return [
      toFinding(name, {
        kind: "place_narrowed",
        place,
        message,
        remedy: "Allow it again, or rewrite that data first.",
      }),
    ];
  }
  const gained = [...are].filter((value) => !were.has(value)).map((value) => quote(value));
  if (gained.length)
    return [
      toFinding(name, { kind: "place_widened", place, message: `${subject} now also allows ${gained.join(", ")}.` }),
    ];
  return [toFinding(name, { kind: "place_moved", place, message: `${subject} now has the same values in this enum.` })];
}

/** What its JSON may hold. */
function valuesOf({ members, source }: LockedEnum): Set<string | number | undefined> {
  return new Set(members.map(({ name, code }) => (source?.wire.json === "code" ? code : name)));
}
