import { EnumError } from "@enumkit/core";
import { decodeError, positionsIn, quote } from "@enumkit/core/adapter";
import type { Documents } from "./reader.js";

/**
 * The root of the only document. `advice` says what to do about several.
 * @throws DecodeError `empty_input` or `multiple_documents`
 */
export function onlyDocument({ stream, roots }: Documents, advice: string): number {
  const [root, second] = roots;
  if (root === undefined) {
    const message = `The input is empty${stream.text.trim() ? ": it has only comments or document markers" : ""}.`;
    throw decodeError([{ code: "empty_input", message, path: [], input: stream.text, ...positionsIn("")(0) }]);
  }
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
