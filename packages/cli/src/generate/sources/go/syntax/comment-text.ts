import type { EntryInput } from "@enumkit/core";

/** A comment for a tool, such as `//nolint:all`. Go leaves these out of a comment's text. */
const DIRECTIVE = /^\/\/(?:line |extern |export |[a-z0-9]+:[a-z0-9])/;

/** The lines of a comment, without its markers. */
export function commentLines(comment: string): string[] {
  return comment.startsWith("//") ? [comment.slice(2)] : comment.slice(2, -2).split("\n");
}

/** The text of some comments, as Go's own tools read it. */
export function commentText(comments: readonly string[]): string {
  return comments
    .filter((comment) => !DIRECTIVE.test(comment))
    .flatMap(commentLines)
    .map((line) => line.replace(/^ /, "").trimEnd())
    .join("\n")
    .trim();
}

export type Documentation = Pick<EntryInput, "description" | "deprecated">;

/** Splits a comment's text into a description and Go's `Deprecated:` notice, which runs to its paragraph's end. */
export function documentation(text: string): Documentation {
  const notice = /^Deprecated:(.*(?:\n.+)*)\n*/m.exec(text);
  const description = (notice ? text.replace(notice[0], "") : text).trim() || undefined;
  return { description, deprecated: notice ? notice[1]?.trim() || true : undefined };
}
