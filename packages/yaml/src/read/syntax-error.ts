import { type DecodeError, decodeError, messageOf, positionsIn } from "@enumkit/core";
import { YAMLException } from "js-yaml";

export function tooDeepMessage(maxDepth: number): string {
  return `This is nested more than ${maxDepth} levels deep. Raise maxDepth if that is meant.`;
}

/** Our error for one of the parser's. */
export function syntaxError(cause: unknown, text: string, maxDepth: number): unknown {
  if (!(cause instanceof YAMLException)) return cause;
  const positionAt = positionsIn(text);
  const refuse = (code: string, message: string, offset: number): DecodeError =>
    decodeError([{ code, message, path: [], input: text.charAt(offset), ...positionAt(offset) }], { cause });

  const offset = Math.min(cause.mark?.position ?? 0, text.length);
  if (cause.reason.startsWith("nesting exceeded")) return refuse("limit_exceeded", tooDeepMessage(maxDepth), offset);

  // The parser names a tab in only some of the places where it is the cause.
  const lineStart = offset - positionAt(offset).column + 1;
  const tab = /^ *\t/.exec(text.slice(lineStart));
  if (tab && /indentation|separator is expected|mapping/.test(cause.reason)) {
    const message = "This line is indented with a tab, which YAML does not allow. Indent with spaces.";
    return refuse("syntax", message, lineStart + tab[0].length - 1);
  }
  return refuse("syntax", `This is not valid YAML: ${messageOf(cause.reason)}.`, offset);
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
