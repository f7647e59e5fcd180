import type { EntrySpan } from "@enumkit/core/adapter";
import type { Stripped } from "./strip-comments.js";

/** An item, or a key with its value. */
export interface JsonEntry extends EntrySpan {
  /** Where the key ends. An item has none. */
  readonly keyEnd: number | undefined;
  readonly valueStart: number;
}

// These functions are for a text that `JSON.parse` has accepted, so they check nothing.

export function skipSpace(json: string, offset: number): number {
  let at = offset;
  while (json.charCodeAt(at) <= 32) at++;
  return at;
}

function stringEnd(json: string, start: number): number {
  for (let at = json.indexOf('"', start + 1); ; at = json.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (json[at - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0) return at + 1;
  }
}

export function valueEnd(json: string, start: number): number {
  if (json[start] === '"') return stringEnd(json, start);
  let at = start;
  if (json[at] !== "[" && json[at] !== "{") {
    while (/[-+.\w]/.test(json.charAt(at))) at++;
    return at;
  }
  for (let depth = 0; ; ) {
    const char = json[at];
    at = char === '"' ? stringEnd(json, at) : at + 1;
    if (char === "[" || char === "{") depth++;
    else if ((char === "]" || char === "}") && --depth === 0) return at;
  }
}

/** A line break inside a comment does not count: it is a space in `json`. */
function lineBreakIn(json: string, start: number, end: number): number | undefined {
  for (let at = start; at < end; at++) if (json[at] === "\n" || json[at] === "\r") return at;
  return undefined;
}

/** The entries of the list or object that opens at `open`. */
export function entriesAt({ json, trailingCommas }: Stripped, open: number): JsonEntry[] {
  const entries: JsonEntry[] = [];
  for (let start = skipSpace(json, open + 1); json[start] !== "]" && json[start] !== "}"; ) {
    const keyEnd = json[open] === "{" ? stringEnd(json, start) : undefined;
    const valueStart = keyEnd === undefined ? start : skipSpace(json, skipSpace(json, keyEnd) + 1);
    const end = valueEnd(json, valueStart);
    const next = skipSpace(json, end);
    const hasMore = json[next] === ",";
    const following = hasMore ? skipSpace(json, next + 1) : next;
    const comma = hasMore ? next : trailingCommas.get(next);
    entries.push({ start, keyEnd, valueStart, end, comma, lineEnd: lineBreakIn(json, end, following) });
    start = following;
  }
  return entries;
}

export function keyOf(json: string, { start, keyEnd }: JsonEntry): string {
  return JSON.parse(json.slice(start, keyEnd));
}
