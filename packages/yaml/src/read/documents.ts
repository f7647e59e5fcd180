import { decodeError, positionsIn } from "@enumkit/core";
import { isBlank } from "./scalars.js";
import type { Stream } from "./stream.js";

/** The roots of the documents that count. A blank one, as after a last `---`, counts only if the shape takes null. */
export function documentsOf(stream: Stream, takesNull: () => boolean): readonly number[] {
  const filled = stream.roots.filter((root) => !isBlank(stream, root));
  return filled.length < stream.roots.length && takesNull() ? stream.roots : filled;
}

/**
 * The root of the only document. `advice` says what to do about several.
 * @throws DecodeError `empty_input` or `multiple_documents`
 */
export function onlyDocument(stream: Stream, [root, second, ...rest]: readonly number[], advice: string): number {
  if (root === undefined) {
    const message = `The input is empty${stream.text.trim() ? ": it has only comments or document markers" : ""}.`;
    throw decodeError([{ code: "empty_input", message, path: [], input: stream.text, ...positionsIn("")(0) }]);
  }
  if (second === undefined) return root;
  const message = `Expected one document, but there are ${rest.length + 2}. ${advice}`;
  throw decodeError([stream.issueAt(second - 1, { code: "multiple_documents", message })]);
}
