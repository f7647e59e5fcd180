import { EnumError, printable, quote, suggest } from "@enumkit/core";

/** Joins as many items as a message has room for. */
export function listed(items: readonly string[], separator = ", ", room = 1200): string {
  let length = 0;
  const shown = items.filter((item, index) => {
    length += item.length + separator.length;
    return index === 0 || length <= room;
  });
  return shown.join(separator) + (shown.length < items.length ? ` and ${items.length - shown.length} more` : "");
}

export function didYouMean(name: string, candidates: Iterable<string>): string {
  const closest = suggest(name, candidates);
  return closest === undefined ? "" : ` Did you mean ${quote(closest)}?`;
}

export function invalidChange(problem: string): EnumError {
  return new EnumError("invalid_change", problem);
}

/** Names the objects that stand in the way of a change. */
export function cannotCarryOver(objects: readonly string[], remedy: string): EnumError {
  const names = listed([...new Set(objects)].map((name) => printable(name, 300)));
  return new EnumError("unsupported_dependency", `The change cannot carry over ${names}. ${remedy}`);
}

/** A foreign key whose referenced values move, while those that refer to them would not. */
export function unlistedReferrers(columns: readonly string[]): EnumError {
  return cannotCarryOver(
    columns.map((column) => `the foreign key of ${column}`),
    "It refers to values that move. Add its column to `columns`, so that they move together.",
  );
}
