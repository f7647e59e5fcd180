import { applyPatches, lineBreakAt, type Patch, startsLine } from "./patch.js";

/** Where an item of a list, or a key with its value, is in a text. */
export interface EntrySpan {
  readonly start: number;
  readonly end: number;
  /** The offset of the comma after it. */
  readonly comma?: number | undefined;
  /** The end of its last line, if nothing but its comma and comments follow it there. */
  readonly lineEnd?: number | undefined;
}

/** A list or an object in a text. It has at least one entry. */
export interface Collection {
  readonly text: string;
  readonly entries: readonly EntrySpan[];
  /** What goes before each entry, where lines and not commas keep them apart. */
  readonly indent?: string | undefined;
  /** For a list: what starts a comment, and from where on those right above an item belong to it. */
  readonly comments?: { readonly mark: string; readonly from: number } | undefined;
}

/**
 * The patches that give a collection other entries, in its own layout. `order` has the index of each entry that stays,
 * and the text of each new one, whose lines get the collection's indentation. `inner` has the patches inside an entry.
 * An entry that goes takes the comment on its last line with it, and leaves every other.
 */
export function spliceEntries(
  collection: Collection,
  order: readonly (number | string)[],
  inner: ReadonlyMap<number, readonly Patch[]>,
): Patch[] {
  const { text, entries } = collection;
  const patches: Patch[] = [];
  const entryAt = (index: number): EntrySpan => entries[index] as EntrySpan;
  const hasCommas = collection.indent === undefined;
  const endsInComma = entries.at(-1)?.comma !== undefined;
  let heads: Map<EntrySpan, number> | undefined;
  const headOf = (entry: EntrySpan): number => {
    heads ??= headsOf(collection);
    return heads.get(entry) ?? entry.start;
  };

  // The entries that stay share out the places that they had, so that commas and blank lines stay as they are.
  const isKept = new Uint8Array(entries.length);
  for (const item of order) if (typeof item === "number") isKept[item] = 1;
  const firstKept = order.findIndex((item) => typeof item === "number");
  if (firstKept < 0 && order.length) isKept[0] = 1;
  const firstPlace = isKept.indexOf(1);
  let index = -1;

  order.forEach((item, position) => {
    const comma = hasCommas && (position < order.length - 1 || endsInComma) ? "," : "";
    if (typeof item === "string" && (position > 0 || firstKept > 0)) {
      const beside = entryAt(Math.max(index, firstPlace));
      const { isOwnLine, gap, indented } = layoutAt(collection, beside);
      const after = Math.max(isOwnLine ? (beside.lineEnd ?? 0) : 0, afterComma(beside));
      patches.push(
        index < 0 ? insert(headOf(beside), indented(item) + comma + gap) : insert(after, gap + indented(item) + comma),
      );
      return;
    }
    index = isKept.indexOf(1, index + 1);
    const place = entryAt(index);
    if (typeof item === "string") {
      patches.push({ start: place.start, end: place.end, text: layoutAt(collection, place).indented(item) });
    } else if (item === index) for (const patch of inner.get(item) ?? []) patches.push(patch);
    else patches.push(moveEntry(text, entryAt(item), place, headOf, inner.get(item) ?? []));
    if (comma && place.comma === undefined) patches.push(insert(place.end, ","));
    if (!comma && place.comma !== undefined) patches.push(remove(place.comma, place.comma + 1));
    if (item !== index && layoutAt(collection, place).isOwnLine) {
      patches.push(...moveComment(text, typeof item === "number" ? entries[item] : undefined, place));
    }
  });

  entries.forEach((entry, each) => {
    if (!isKept[each]) patches.push(...removeEntry(collection, entry, each < firstPlace));
  });
  return patches;
}

const insert = (at: number, text: string): Patch => ({ start: at, end: at, text });
const remove = (start: number, end: number): Patch => ({ start, end, text: "" });
const afterComma = ({ comma, end }: EntrySpan): number => (comma === undefined ? end : comma + 1);

/** The offset at which the spaces before `offset` start. */
function spacesBefore(text: string, offset: number): number {
  let at = offset;
  while (text[at - 1] === " " || text[at - 1] === "\t") at--;
  return at;
}

/** How entries are set apart beside one of them. */
interface Layout {
  readonly isOwnLine: boolean;
  readonly gap: string;
  /** A new entry with the text's line breaks, and with the indentation on each line that is not empty. */
  readonly indented: (entry: string) => string;
}

function layoutAt({ text, entries, indent }: Collection, { start, end }: EntrySpan): Layout {
  const lead = spacesBefore(text, start);
  const isOwnLine = indent !== undefined || startsLine(text, lead);
  const second = entries[1]?.start;
  const space = second !== undefined && text[second - 1] === "," ? "" : " ";
  const newLine = (): string => lineBreakAt(text, end) + (indent ?? text.slice(lead, start));
  return {
    isOwnLine,
    gap: isOwnLine ? newLine() : space,
    indented: (entry) => entry.replace(/\n(?=(\n?))/g, (_, blank) => (blank ? lineBreakAt(text, end) : newLine())),
  };
}

/** For each item that has any, the start of the comment lines right above it and in its column. */
function headsOf({ text, entries, comments }: Collection): Map<EntrySpan, number> {
  const heads = new Map<EntrySpan, number>();
  if (!comments) return heads;
  let floor = comments.from;
  for (const entry of entries) {
    const lines = text
      .slice(floor, entry.start)
      .split("\n")
      .slice(startsLine(text, floor) ? 0 : 1);
    const indent = lines.pop() ?? "";
    let head = entry.start;
    for (const line of indent.trim() ? [] : lines.reverse()) {
      // A line that ends a longer comment is not one of its own.
      if (!line.startsWith(indent + comments.mark) || line.includes("*/")) break;
      head -= line.length + 1;
    }
    if (head < entry.start) heads.set(entry, head);
    floor = afterComma(entry);
  }
  // A comment above the first item alone is more likely about the whole list.
  if (heads.size === 1) heads.delete(entries[0] as EntrySpan);
  return heads;
}

function moveEntry(
  text: string,
  from: EntrySpan,
  to: EntrySpan,
  headOf: (entry: EntrySpan) => number,
  inner: readonly Patch[],
): Patch {
  const start = headOf(to);
  const space = headOf(from) < from.start && text.charAt(start - 1).trim() ? " " : "";
  return { start, end: to.end, text: space + applyPatches(text, inner, headOf(from), from.end) };
}

/** The comment at the end of the line goes with its entry, where the new place ends a line too. */
function moveComment(text: string, from: EntrySpan | undefined, to: EntrySpan): Patch[] {
  const hasRoom = (entry: EntrySpan): boolean => entry.lineEnd !== undefined && afterComma(entry) <= entry.lineEnd;
  if (!hasRoom(to) || (from && !hasRoom(from))) return [];
  const comment = from ? text.slice(afterComma(from), from.lineEnd) : "";
  return [{ start: afterComma(to), end: to.lineEnd as number, text: comment }];
}

/** `isLeading` says that no entry stays before this one. */
function removeEntry({ text, entries, indent }: Collection, entry: EntrySpan, isLeading: boolean): Patch[] {
  const { start, end, comma, lineEnd } = entry;
  const lead = spacesBefore(text, start);
  const isCommaApart = comma !== undefined && /[\r\n]/.test(text.slice(end, comma));
  const strayComma = isCommaApart ? [remove(comma, comma + 1)] : [];
  // Where the first entry shares its line, as with a dash, the next one moves up.
  const movesUp = isLeading && indent !== undefined && !startsLine(text, spacesBefore(text, entries[0]?.start ?? 0));
  if (lineEnd !== undefined && startsLine(text, lead) && !movesUp) {
    // Nothing need come before the first line, nor after the last.
    if (isLeading && indent !== undefined) return [remove(lead, lineEnd + lineBreakAt(text, lineEnd).length)];
    return [remove(lead - (text.startsWith("\r\n", lead - 2) ? 2 : 1), lineEnd), ...strayComma];
  }
  const last = isCommaApart ? end : afterComma(entry);
  if (!isLeading && !startsLine(text, lead)) return [remove(lead, last), ...strayComma];
  // The space before a comment stays.
  if (indent === undefined && lineEnd !== undefined) return [remove(start, last), ...strayComma];
  const blank = indent === undefined ? /[ \t]*/y : /\s*/y;
  blank.lastIndex = last;
  return [remove(start, last + (blank.exec(text)?.[0].length ?? 0)), ...strayComma];
}
