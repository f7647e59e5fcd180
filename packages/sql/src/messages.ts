import { quote, suggest } from "@enumkit/core/adapter";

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
