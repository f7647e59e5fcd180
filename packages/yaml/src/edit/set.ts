import type { Path } from "@enumkit/core";
import type { Slot } from "@enumkit/core/adapter";
import { formatPath, quote } from "@enumkit/core/adapter";
import { EVENT_ID } from "js-yaml";
import { construct } from "../read/construct.js";
import { entriesOf, entryId } from "../read/entries.js";
import { scalarValue } from "../read/scalars.js";
import type { Stream } from "../read/stream.js";
import { addEntry } from "./add-entry.js";
import { applyEdits, type Edit, editError } from "./edit.js";
import { firstChange } from "./first-change.js";
import { replaceScalar } from "./replace-scalar.js";
import { spelledAsIn } from "./spelled-as-in.js";
import type { Target } from "./target.js";

/** The options of `set`. */
export interface SetOptions {
  /** Which document to change, as an index into what `decodeAll` gives. A text with several needs it. */
  readonly document?: number;
  /** Change a value even though aliases repeat it, and so change it in those places too. */
  readonly shared?: boolean;
}

/** The text with one scalar of the document at `root` changed or added. */
export function setIn(stream: Stream, root: number, slot: Slot, given: Target, options: SetOptions): string {
  // This refuses duplicate keys and bad tags, but no bad value: `set` may be what mends one.
  const before = construct(stream, root, slot);
  const target = { ...given, path: spelledAsIn(before, slot, given.path) };
  const edit = editFor(stream, root, slot, target);
  if (!edit) return stream.text;
  const after = applyEdits(stream, [edit]);
  if (options.shared || !stream.aliases.size) return after.text;
  const other = firstChange(before, construct(after, root, slot), slot, { except: target.path });
  if (!other) return after.text;
  const message = `An alias repeats this, so ${formatPath(other)} would change too. Pass { shared: true } if that is meant.`;
  throw editError(stream.issueAt(edit.node, { code: "shared_value", message, path: target.path }));
}

/** Nothing, if the value is there already. */
function editFor(stream: Stream, root: number, rootSlot: Slot, target: Target): Edit | undefined {
  const refuse = (node: number, code: string, message: string, path: Path): Error =>
    editError(stream.issueAt(node, { code, message, path }));
  const behind = (alias: number, path: Path): Error => {
    const name = quote(stream.text.slice(stream.spans.starts[alias], stream.spans.ends[alias]));
    const message = `This comes from the alias ${name}, and has no text of its own to change. Change it at its anchor, or write it out here.`;
    return refuse(alias, "behind_alias", message, path);
  };

  let node = root;
  let slot: Slot | undefined = rootSlot;
  for (const [depth, step] of target.path.entries()) {
    const parentPath = target.path.slice(0, depth);
    const path = [...parentPath, step];
    const isIndex = typeof step === "number";
    if (stream.event(node).type !== (isIndex ? EVENT_ID.SEQUENCE : EVENT_ID.MAPPING)) {
      const message = `There is no ${isIndex ? "list" : "mapping"} here to hold ${quote(step)}.`;
      throw refuse(node, "missing_parent", message, parentPath);
    }
    const entry = isIndex ? undefined : entriesOf(stream, node, slot, parentPath).get(entryId(slot, step));
    const child = isIndex ? stream.children(node)[step] : entry?.value;
    // A key of the mapping's own overrides a merged one, and leaves the anchor as it is.
    if (!isIndex && path.length === target.path.length && (!entry || entry.alias !== undefined)) {
      return addEntry(stream, node, step, target.value);
    }
    if (child === undefined) {
      const message = isIndex
        ? `The list has no item ${step}.`
        : `There is no ${quote(step)} here. Only the last key of a path is added.`;
      throw refuse(node, "missing_parent", message, parentPath);
    }
    if (entry?.alias !== undefined) throw behind(entry.alias, path);
    if (stream.resolve(child) !== child) throw behind(child, path);
    node = child;
    slot = slot?.child?.(step);
  }

  if (stream.event(node).type !== EVENT_ID.SCALAR) {
    throw refuse(node, "invalid_type", "This is a list or a mapping, which a member would wipe out.", target.path);
  }
  const isSet = scalarValue(stream, node, target.slot, target.path) === target.value;
  return isSet ? undefined : replaceScalar(stream, node, target.value);
}
