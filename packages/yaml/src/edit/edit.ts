import type { Path } from "@enumkit/core";
import { applyPatches, editError, type Patch, quote } from "@enumkit/core/adapter";
import { EVENT_ID, getScalarValue } from "js-yaml";
import { Stream } from "../read/stream.js";

/** A change of the text, and what it is meant to do to the parser's events. */
export interface Edit {
  readonly patches: readonly Patch[];
  /** The scalar that is replaced, or the end of the mapping that gets an entry. */
  readonly node: number;
  /** How many events are new there. */
  readonly events: number;
}

export function cannotEdit(stream: Stream, node: number, cause?: unknown): Error {
  const message = "The text cannot be changed in place here without changing something else. Edit it by hand.";
  return editError(stream.issueAt(node, { code: "edit_failed", message }), cause);
}

export function behindAlias(stream: Stream, alias: number, path: Path): Error {
  const name = quote(stream.text.slice(stream.spans.starts[alias], stream.spans.ends[alias]));
  const message = `This comes from the alias ${name}, and has no text of its own to change. Change it at its anchor, or write it out here.`;
  return editError(stream.issueAt(alias, { code: "behind_alias", message, path }));
}

export function behindVariable(stream: Stream, node: number, template: string, path: Path): Error {
  const message = `This comes from ${quote(template)}, which an edit would wipe out. Change the variable, or edit it by hand.`;
  return editError(stream.issueAt(node, { code: "behind_variable", message, path }));
}

/**
 * Applies edits, and parses the result to prove that they did nothing else.
 * @throws EnumError `edit_failed`
 */
export function applyEdits(before: Stream, edits: readonly [Edit, ...Edit[]]): Stream {
  let cause: unknown;
  try {
    const after = new Stream(
      applyPatches(
        before.text,
        edits.flatMap((edit) => edit.patches),
      ),
      before.options,
    );
    if (differsOnlyBy(before, after, edits)) return after;
  } catch (thrown) {
    cause = thrown;
  }
  throw cannotEdit(before, edits[0].node, cause);
}

function differsOnlyBy(before: Stream, after: Stream, edits: readonly Edit[]): boolean {
  const added = new Map(edits.map((edit) => [edit.node, edit.events]));
  let next = 0;
  for (let node = 0; node < before.events.length; node++) {
    const first = next;
    next += added.get(node) ?? 0;
    if (next > after.events.length) return false;
    const isReplaced = next > first && before.event(node).type === EVENT_ID.SCALAR;
    if (isReplaced ? anchorOf(before, node) !== anchorOf(after, first) : !isSame(before, node, after, next++)) {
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
