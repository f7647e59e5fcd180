import type { Path } from "@enumkit/core";
import {
  applyPatches,
  canonicalKey,
  editError,
  formatPath,
  quote,
  type Slot,
  type Target,
  toTarget,
} from "@enumkit/core/adapter";
import { EVENT_ID, type Node } from "js-yaml";
import { construct } from "../read/construct.js";
import { entriesOf } from "../read/entries.js";
import { isBlank, scalarValue, templateOf } from "../read/scalars.js";
import type { Stream } from "../read/stream.js";
import { foreignTag } from "../read/tags.js";
import { changeEntries } from "./change-entries.js";
import { applyEdits, behindAlias, behindVariable, cannotEdit, type Edit } from "./edit.js";
import type { SetOptions } from "./edit-options.js";
import { firstChange } from "./first-change.js";
import { NewText } from "./new-text.js";
import { appendDocument, mappingOf, replaceNode } from "./replace-node.js";
import { replaceScalar } from "./replace-scalar.js";
import { spelledLike } from "./spelling.js";

/** The options of `set`. */
/** An edit, and the path of all that it replaces or adds. */
interface PlacedEdit extends Edit {
  readonly path: Path;
}

const ONLY_LAST = "Only the last key of a path is added, unless create is set.";

/** The text with one scalar of the document at `root` changed or added. With no `root`, it has only comments. */
export function setIn(
  stream: Stream,
  root: number | undefined,
  slot: Slot,
  [steps, member]: readonly [unknown, unknown],
  options: SetOptions,
): string {
  // This refuses duplicate keys and bad tags, but no bad value: `set` may be what mends one.
  const before = root === undefined ? undefined : construct(stream, root, slot);
  const target = toTarget(slot, before, steps, member);
  if (root === undefined) return setInEmpty(stream, target, options);
  const edit = editFor(stream, root, target, options);
  if (!edit) return stream.text;
  const after = applyEdits(stream, [edit]);
  const data = construct(after, root, slot);
  if (valueAt(data, target) !== target.value) throw cannotEdit(stream, edit.node);
  const other =
    options.shared || !stream.aliases.size ? undefined : firstChange(before, data, slot, { except: edit.path });
  if (!other) return after.text;
  const message = `An alias repeats this, so ${formatPath(other)} would change too. Pass { shared: true } if that is meant.`;
  throw editError(stream.issueAt(edit.node, { code: "shared_value", message, path: target.path }));
}

function valueAt(data: unknown, { path, slots }: Target): unknown {
  return path.reduce((parent, step, depth) => {
    const fields = (parent ?? {}) as Record<string | number, unknown>;
    return fields[Object.hasOwn(fields, step) ? step : canonicalKey(slots[depth], String(step))];
  }, data);
}

function setInEmpty(stream: Stream, target: Target, options: SetOptions): string {
  const writer = new NewText(stream);
  const value = nested(writer, target, 0, options, (message) =>
    editError({ code: "missing_parent", message, path: [], input: stream.text }),
  );
  return applyPatches(stream.text, [appendDocument(writer, value)]);
}

/** The value under the keys of its path from `depth` on. Only the first of them has its mapping already. */
function nested(
  writer: NewText,
  { path, slots, value }: Target,
  depth: number,
  { create }: SetOptions,
  refuse: (message: string) => Error,
): Node {
  const keys = path.slice(depth);
  const index = keys.find((step) => typeof step === "number");
  if (index !== undefined) throw refuse(`There is no list here to hold item ${index}.`);
  if (keys.length > 1 && !create) throw refuse(`There is no ${quote(keys[0])} here. ${ONLY_LAST}`);
  return keys.reduceRight((inner: Node, key) => mappingOf(String(key), inner), writer.node(value, slots.at(-1), path));
}

/** Nothing, if the value is there already. */
function editFor(stream: Stream, root: number, target: Target, options: SetOptions): PlacedEdit | undefined {
  const writer = new NewText(stream);
  const { path, slots, value } = target;
  let node = root;
  for (const [depth, step] of path.entries()) {
    const parentPath = path.slice(0, depth);
    const here = [...parentPath, step];
    const refuse = (message: string): Error =>
      editError(stream.issueAt(node, { code: "missing_parent", message, path: parentPath }));
    // Each new key brings a mapping's start and end with it.
    const events = 3 * (path.length - depth) + 1;
    const isIndex = typeof step === "number";
    const { type } = stream.event(node);
    if (!isIndex && type === EVENT_ID.SCALAR && (isBlank(stream, node) || (options.create && isNull(stream, node)))) {
      const patches = replaceNode(writer, node, nested(writer, target, depth, options, refuse));
      return { patches, node, events, path: parentPath };
    }
    if (type !== (isIndex ? EVENT_ID.SEQUENCE : EVENT_ID.MAPPING) || foreignTag(stream, node)) {
      throw refuse(`There is no ${isIndex ? "list" : "mapping"} here to hold ${quote(step)}.`);
    }
    const slot = slots[depth];
    const entry = isIndex ? undefined : entriesOf(stream, node, slot, parentPath).get(canonicalKey(slot, step));
    // A key of the mapping's own overrides a merged one, and leaves the anchor as it is.
    if (!isIndex && (!entry || (entry.alias !== undefined && here.length === path.length))) {
      const [added] = (nested(writer, target, depth, options, refuse) as Node & { kind: "mapping" }).items;
      const own = Array.from({ length: stream.children(node).length / 2 }, (_, index) => index);
      const patches = changeEntries(writer, node, [...own, { key: step, value: added?.value as Node }]);
      return { patches, node: stream.end(node), events: events - 2, path: here };
    }
    const child = isIndex ? stream.children(node)[step] : entry?.value;
    if (child === undefined) throw refuse(`The list has no item ${step}.`);
    if (entry?.alias !== undefined) throw behindAlias(stream, entry.alias, here);
    if (stream.resolve(child) !== child) throw behindAlias(stream, child, here);
    node = child;
  }

  if (stream.event(node).type !== EVENT_ID.SCALAR) {
    const message = "This is a list or a mapping, which a member would wipe out.";
    throw editError(stream.issueAt(node, { code: "invalid_type", message, path }));
  }
  const slot = slots.at(-1);
  const current = foreignTag(stream, node) ? undefined : scalarValue(stream, node, target.expected, path);
  const template = templateOf(stream, node, slot);
  if (current === value || (template !== undefined && slot?.canonical?.(String(current)) === value)) return undefined;
  if (template !== undefined) throw behindVariable(stream, node, template, path);
  return {
    patches: replaceScalar(stream, node, spelledLike(stream, node, value, target.expected)),
    node,
    events: 1,
    path,
  };
}

function isNull(stream: Stream, node: number): boolean {
  return !stream.tags.has(node) && scalarValue(stream, node, undefined, []) === null;
}
