import type { DecodeError } from "@enumkit/core";
import { decodeError, messageOf, positionsIn } from "@enumkit/core/adapter";
import type { YAMLException } from "js-yaml";
import { COMMENT_ADVICE } from "./foreign-comment.js";

/** How far around an error its cause is looked for. */
const HINT_REACH = 1000;

export const TEMPLATE_ADVICE =
  "This looks like an unquoted template, which YAML takes for a mapping. Put it in quotes, or render the file first.";

const UNCLOSED_ADVICE = " A bracket or a quote is still open: close it, or indent this line further than its key.";

export function tooDeepMessage(maxDepth: number): string {
  return `This is nested more than ${maxDepth} levels deep. Raise maxDepth if that is meant.`;
}

/** Our error for one of the parser's. */
export function syntaxError(cause: YAMLException, text: string, offset: number, maxDepth: number): DecodeError {
  const positionAt = positionsIn(text);
  const refuse = (code: string, message: string, offset: number): DecodeError =>
    decodeError([{ code, message, path: [], input: text.charAt(offset), ...positionAt(offset) }], { cause });

  if (cause.reason.startsWith("nesting exceeded")) return refuse("limit_exceeded", tooDeepMessage(maxDepth), offset);

  // The parser names a tab in only some of the places where it is the cause.
  const lineStart = offset - positionAt(offset).column + 1;
  const tab = /^ *\t/.exec(text.slice(lineStart));
  if (tab && /indentation|separator is expected|mapping/.test(cause.reason)) {
    const message = "This line is indented with a tab, which YAML does not allow. Indent with spaces.";
    return refuse("syntax", message, lineStart + tab[0].length - 1);
  }
  const unclosed = cause.reason === "deficient indentation" ? UNCLOSED_ADVICE : "";
  return refuse(
    "syntax",
    `This is not valid YAML: ${messageOf(cause.reason)}.${pasteHint(text, lineStart) || unclosed}`,
    offset,
  );
}

/** What a paste from a web page or another format leaves behind. The parser may notice it only on the next line. */
function pasteHint(text: string, lineStart: number): string {
  const linesBefore = text.slice(Math.max(lineStart - HINT_REACH, 0), lineStart).split(/\r\n|[\r\n]/);
  const [line = ""] = text.slice(lineStart, lineStart + HINT_REACH).split(/[\r\n]/, 1);
  const previous = linesBefore.findLast((each) => !/^\s*(#|$)/.test(each)) ?? "";
  if (line.startsWith("```")) return " This line is a Markdown code fence: remove it.";
  if (/(^|[:-]\s)\s*\{[{%]/.test(line)) return ` ${TEMPLATE_ADVICE}`;
  if ([line, previous].some((each) => /^\s*\/[/*]|["\]},{[]\s+\/[/*]/.test(each))) return ` ${COMMENT_ADVICE}`;
  const place = [line, previous].findIndex((each) => /^([ -]*|[^#"']*:)[\u00a0\u202f\u3000]/.test(each));
  if (place < 0) return "";
  return ` ${place ? "The entry above" : "This line"} has a no-break or wide space where YAML needs a plain one.`;
}

/** Runs `work`, and reports a full call stack, which only a raised `maxDepth` allows, as the limit that it is. */
export function withinStack<T>(work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof Error && /call stack|too much recursion/i.test(cause.message))) throw cause;
    const message = "The input is nested too deeply for the call stack.";
    throw decodeError([{ code: "limit_exceeded", message, path: [], input: undefined }], { cause });
  }
}
