import type { Issue, Position } from "@enumkit/core";
import { asTyped, decodeError, type Locator, messageOf, positionsIn, type ShapeWalker } from "@enumkit/core/adapter";
import { parseWithBigints } from "./bigints.js";
import { type Advice, findSyntaxFault } from "./find-syntax-fault.js";
import { locate } from "./locate.js";

/** Where a JSON text came from, for the position and the words of an error. */
export interface Origin {
  /** What positions are counted in. The text is this with some characters turned into spaces. */
  readonly source: string;
  readonly advice?: Advice;
}

/** A space in place of a byte-order mark keeps every offset. */
export function withoutMark(source: string): string {
  return source.startsWith("\ufeff") ? ` ${source.slice(1)}` : source;
}

/**
 * The data of a JSON text, and its value. They share objects if the walker works in place.
 * @throws DecodeError
 */
export function readJson<T>(
  text: string,
  walker: ShapeWalker<T>,
  bigint: boolean | undefined,
  { source, advice }: Origin,
): { readonly data: unknown; readonly decoded: T } {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (cause) {
    const fault = findSyntaxFault(text, walker.maxDepth, advice) ?? {
      code: "syntax",
      message: messageOf(cause),
      input: text,
      offset: 0,
    };
    throw decodeError([{ ...fault, path: [], ...positionsIn(source)(fault.offset) }], { cause });
  }
  const exactData = (): unknown => parseWithBigints(text);
  if (bigint && /\d{16}/.test(text)) data = exactData();
  const locator: Locator = (issues) => placesOf(issues, text, source);
  return { data, decoded: walker.decode(data, locator, exactData) };
}

/** The position of each issue, and its message with a number as it was typed. */
export function placesOf(issues: readonly Issue[], text: string, source: string): (Position & { message: string })[] {
  const positionAt = positionsIn(source);
  const number = /[-+.\w]*/y;
  return locate(text, issues).map((offset, index) => {
    number.lastIndex = offset;
    return { ...positionAt(offset), message: asTyped(issues[index] as Issue, number.exec(text)?.[0] ?? "") };
  });
}
