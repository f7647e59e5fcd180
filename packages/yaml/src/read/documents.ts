import { EnumError } from "@enumkit/core";
import { decodeError, positionsIn, quote } from "@enumkit/core/adapter";
import type { Stream } from "./stream.js";

/** A parsed text, and the roots of its documents. A blank one, as after a last `---`, counts only if it may be null. */
export interface Documents {
  readonly stream: Stream;
  readonly roots: readonly number[];
}

export function emptyError({ text }: Stream): Error {
  const message = `The input is empty${text.trim() ? ": it has only comments or document markers" : ""}.`;
  return decodeError([{ code: "empty_input", message, path: [], input: text, ...positionsIn("")(0) }]);
}

/**
 * The root of the only document. A text of only comments has a blank one, or none. `advice` says what to do about several.
 * @throws DecodeError `empty_input` or `multiple_documents`
 */
export function onlyDocument({ stream, roots }: Documents, advice: string): number | undefined {
  if (!roots.length && !stream.text.trim()) throw emptyError(stream);
  const [root = stream.roots[0], second] = roots;
  if (second === undefined) return root;
  const message = `Expected one document, but there are ${roots.length}. ${advice}`;
  throw decodeError([stream.issueAt(second - 1, { code: "multiple_documents", message })]);
}

/** @throws EnumError `invalid_option` when there is no such document. */
export function documentAt({ roots }: Documents, index: number): number {
  const root = Number.isInteger(index) ? roots[index] : undefined;
  if (root !== undefined) return root;
  const message = `There is no document ${quote(index)}: the text has ${roots.length}, counted from 0.`;
  throw new EnumError("invalid_option", message);
}
