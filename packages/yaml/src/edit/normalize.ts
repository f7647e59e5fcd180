import { chooseSlot, editError, formatPath, type Slot } from "@enumkit/core/adapter";
import { EVENT_ID } from "js-yaml";
import { construct } from "../read/construct.js";
import { entriesOf } from "../read/entries.js";
import { hasBranch } from "../read/plain-value.js";
import { scalarValue, templateOf } from "../read/scalars.js";
import { slotAt } from "../read/slots.js";
import type { Stream } from "../read/stream.js";
import { foreignTag } from "../read/tags.js";
import { applyEdits } from "./edit.js";
import type { NormalizeOptions } from "./edit-options.js";
import { firstChange } from "./first-change.js";
import type { Written } from "./inline-scalar.js";
import { replaceScalar } from "./replace-scalar.js";
import { spelledLike } from "./spelling.js";

/** The options of `normalize`. */
/** The text with canonical names in the documents at `roots`. They decode to the same values as before. */
export function normalizeIn(
  stream: Stream,
  roots: readonly number[],
  slot: Slot,
  { shared = false }: NormalizeOptions,
): string {
  const [first, ...rest] = renames(stream, roots, slot, shared).map(([node, name]) => ({
    patches: replaceScalar(stream, node, name),
    node,
    events: 1,
  }));
  if (!first) return stream.text;
  const after = applyEdits(stream, [first, ...rest]);
  for (const root of roots) {
    const path = firstChange(construct(stream, root, slot), construct(after, root, slot), slot, { unnamed: shared });
    if (!path) continue;
    const message = `Canonical names would change what ${formatPath(path)} decodes to. Edit it by hand.`;
    throw editError(stream.issueAt(root, { code: "edit_failed", message, path }));
  }
  return after.text;
}

/** Each scalar that needs a new name, in the order of the text. One with an anchor gets it only if every use agrees. */
function renames(stream: Stream, roots: readonly number[], rootSlot: Slot, shared: boolean): [number, Written][] {
  /** `undefined` stands for a scalar that stays as it is. */
  const names = new Map<number, { readonly name: string; readonly written: Written } | undefined>();
  const use = (scalar: number, text: unknown, canonical: Slot["canonical"], write: (name: string) => Written): void => {
    const name = typeof text === "string" ? canonical?.(text) : undefined;
    const agrees = !names.has(scalar) || names.get(scalar)?.name === name;
    names.set(scalar, agrees && name !== undefined && name !== text ? { name, written: write(name) } : undefined);
  };

  const visit = (written: number, expected: Slot | undefined): void => {
    if (shared && (!expected || expected.kind === "anything")) return;
    const node = stream.resolve(written);
    const { type } = stream.event(node);
    if (type === EVENT_ID.SCALAR) {
      const mayBeName = hasBranch(expected, "enum") && !foreignTag(stream, node) && !templateOf(stream, node, expected);
      const text = mayBeName ? scalarValue(stream, node, expected, []) : undefined;
      use(node, text, chooseSlot(expected, text)?.canonical, (name) => spelledLike(stream, node, name, expected));
      return;
    }
    const slot = slotAt(stream, node, expected);
    if (type === EVENT_ID.SEQUENCE) {
      for (const item of stream.children(node)) visit(item, slot?.child?.(0));
      return;
    }
    for (const { name, key, value } of entriesOf(stream, node, slot, []).values()) {
      use(stream.resolve(key), name, slot?.canonical, String);
      visit(value, slot?.child?.(name));
    }
  };

  for (const root of roots) visit(root, rootSlot);
  return [...names]
    .flatMap(([node, rename]): [number, Written][] => (rename ? [[node, rename.written]] : []))
    .sort(([a], [b]) => a - b);
}
