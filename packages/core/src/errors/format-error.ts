import { decodeText, isBytes } from "../codec/decode-text.js";
import { describeIssue } from "./describe-issues.js";
import { EnumError } from "./enum-error.js";
import { findCause } from "./find-cause.js";
import type { Issue } from "./issue.js";
import { messageOf } from "./message-of.js";
import { printable } from "./quote.js";

/** How much of a line is shown on each side of the caret. */
const REACH = 50;

/**
 * Draws each issue of an error under its line of `source`, with a caret under the value. A long line is cut
 * around the caret. An error with no position gives its message alone.
 *
 * @example
 * console.error(formatError(error, text));
 * // 2:10 restart: "alway" is not a Restart. Did you mean "always"?
 * //   2 | restart: alway
 * //     |          ^
 */
export function formatError(error: unknown, source: string | Uint8Array): string {
  const found = findCause(error, EnumError);
  if (!found?.issues.some((issue) => issue.offset !== undefined)) return found?.message ?? messageOf(error);
  const file = "file" in found && typeof found.file === "string" ? found.file : undefined;
  const text = textOf(source);
  const blocks = found.issues.map((issue) => describeIssue(issue, file) + excerpt(issue, text));
  const rest = found.issueCount - found.issues.length;
  return [...blocks, ...(rest > 0 ? [`… and ${rest} more`] : [])].join("\n\n");
}

function textOf(source: string | Uint8Array): string {
  try {
    return decodeText(source, { maxSize: Number.POSITIVE_INFINITY });
  } catch {
    // The error may be about these very bytes, so show what can be shown.
    return isBytes(source) ? new TextDecoder().decode(source) : "";
  }
}

function excerpt({ line, column, offset }: Issue, text: string): string {
  if (line === undefined || column === undefined || offset === undefined || offset > text.length) return "";
  const lead = text.slice(offset - Math.min(column - 1, REACH), offset).replace(/^\p{Cs}/u, "");
  const [tail = ""] = text.slice(offset, offset + REACH + 1).split(/[\r\n]/, 1);
  const before = (column - 1 > REACH ? "…" : "") + shown(lead);
  const after = tail.length > REACH ? `${shown(tail.slice(0, REACH).replace(/\p{Cs}$/u, ""))}…` : shown(tail);
  const gutter = " ".repeat(String(line).length);
  return `\n  ${line} | ${before}${after}\n  ${gutter} | ${" ".repeat(widthOf(before))}^`;
}

function shown(text: string): string {
  return printable(text.replaceAll("\t", " "), Number.POSITIVE_INFINITY);
}

/** It is text, since the Unicode tables of a literal are built on import. */
const WIDE =
  "[\\p{Emoji_Presentation}\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\u3000-\\u303f\\uff01-\\uff60]";

/** The columns that text takes in a terminal: none for a combining mark, and two for an emoji or an ideograph. */
function widthOf(text: string): number {
  return [...text.replace(/\p{Mn}/gu, "").replace(new RegExp(WIDE, "gu"), "  ")].length;
}
