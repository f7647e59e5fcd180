import { EnumError, type Issue } from "@enumkit/core";
import { describeIssues } from "@enumkit/core/adapter";
import { EVENT_ID, getScalarValue } from "js-yaml";
import { scalarValue } from "../read/scalars.js";
import { Stream } from "../read/stream.js";

/** What an edit writes: a name or a key, a code, or null. */
export type Written = string | number | null;

export interface Patch {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A change of the text, and what it is meant to do to the document. */
export interface Edit {
  /** In the order of the text. */
  readonly patches: readonly Patch[];
  /** The scalar that is replaced, or the end of the mapping that gets an entry. */
  readonly node: number;
  /** The new scalar, or the new key and value. */
  readonly scalars: readonly Written[];
}

/** The refusal of an edit. The text itself may be a good document, so this is no `DecodeError`. */
export function editError(issue: Issue, cause?: unknown): EnumError {
  return new EnumError(issue.code, describeIssues([issue]), { issues: [issue], ...(cause !== undefined && { cause }) });
}

/**
 * Applies edits, given in the order of the text, and parses the result to prove that they did nothing else.
 * @throws EnumError `edit_failed`
 */
export function applyEdits(before: Stream, edits: readonly [Edit, ...Edit[]]): Stream {
  let text = "";
  let done = 0;
  for (const patch of edits.flatMap((edit) => edit.patches)) {
    text += before.text.slice(done, patch.start) + patch.text;
    done = patch.end;
  }
  text += before.text.slice(done);

  let cause: unknown;
  try {
    const after = new Stream(text, before.options);
    if (differsOnlyBy(before, after, edits)) return after;
  } catch (thrown) {
    cause = thrown;
  }
  const message = "The text cannot be changed in place here without changing something else. Edit it by hand.";
  throw editError(before.issueAt(edits[0].node, { code: "edit_failed", message }), cause);
}

function differsOnlyBy(before: Stream, after: Stream, edits: readonly Edit[]): boolean {
  const written = new Map(edits.map((edit) => [edit.node, edit.scalars]));
  let next = 0;
  for (let node = 0; node < before.events.length; node++) {
    const scalars = written.get(node);
    for (const scalar of scalars ?? []) {
      if (after.events[next]?.type !== EVENT_ID.SCALAR) return false;
      if (scalarValue(after, next++, undefined, []) !== scalar) return false;
    }
    const isReplaced = scalars && before.event(node).type === EVENT_ID.SCALAR;
    if (isReplaced ? anchorOf(before, node) !== anchorOf(after, next - 1) : !isSame(before, node, after, next++)) {
      return false;
    }
  }
  return next === after.events.length;
}

function isSame(before: Stream, node: number, after: Stream, other: number): boolean {
  const [a, b] = [before.event(node), after.events[other]];
  if (a.type !== b?.type || anchorOf(before, node) !== anchorOf(after, other)) return false;
  if (!("style" in a && "style" in b)) return true;
  if (a.style !== b.style) return false;
  if (before.text.slice(a.tagStart, a.tagEnd) !== after.text.slice(b.tagStart, b.tagEnd)) return false;
  if (a.type !== EVENT_ID.SCALAR || b.type !== EVENT_ID.SCALAR) return true;
  return getScalarValue(before.text, a) === getScalarValue(after.text, b);
}

function anchorOf(stream: Stream, node: number): string {
  const event = stream.event(node);
  return "anchorStart" in event ? stream.text.slice(event.anchorStart, event.anchorEnd) : "";
}
