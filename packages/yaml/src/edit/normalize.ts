import type { Slot } from "@enumkit/core/adapter";
import { formatPath } from "@enumkit/core/adapter";
import { EVENT_ID } from "js-yaml";
import { construct } from "../read/construct.js";
import { entriesOf } from "../read/entries.js";
import { scalarValue } from "../read/scalars.js";
import type { Stream } from "../read/stream.js";
import { applyEdits, editError } from "./edit.js";
import { firstChange } from "./first-change.js";
import { replaceScalar } from "./replace-scalar.js";

/** The options of `normalize`. */
export interface NormalizeOptions {
  /** Also rewrite a name that an alias shares with a field that the shape does not name, and so change that field. */
  readonly shared?: boolean;
}

/** The text with canonical names in the documents at `roots`. They decode to the same values as before. */
export function normalizeIn(
  stream: Stream,
  roots: readonly number[],
  slot: Slot,
  { shared = false }: NormalizeOptions,
): string {
  const [first, ...rest] = renames(stream, roots, slot, shared).map(([node, name]) =>
    replaceScalar(stream, node, name),
  );
  if (!first) return stream.text;
  const after = applyEdits(stream, [first, ...rest]);
  if (!stream.aliases.size) return after.text;
  for (const root of roots) {
    const path = firstChange(construct(stream, root, slot), construct(after, root, slot), slot, { unnamed: shared });
    if (!path) continue;
    const message = `Canonical names would change what ${formatPath(path)} decodes to. Edit it by hand.`;
    throw editError(stream.issueAt(root, { code: "edit_failed", message, path }));
  }
  return after.text;
}

/** Each scalar that needs a new name, in the order of the text. One with an anchor gets it only if every use agrees. */
function renames(stream: Stream, roots: readonly number[], rootSlot: Slot, shared: boolean): [number, string][] {
  /** `undefined` stands for a scalar that stays as it is. */
  const names = new Map<number, string | undefined>();
  const use = (scalar: number, text: unknown, canonical: Slot["canonical"]): void => {
    const name = typeof text === "string" ? canonical?.(text) : undefined;
    const agrees = !names.has(scalar) || names.get(scalar) === name;
    names.set(scalar, agrees && name !== text ? name : undefined);
  };

  const visit = (written: number, slot: Slot | undefined): void => {
    if (shared && !slot) return;
    const node = stream.resolve(written);
    const { type } = stream.event(node);
    if (type === EVENT_ID.SCALAR) {
      const isEnum = slot?.kind === "enum";
      use(node, isEnum ? scalarValue(stream, node, slot, []) : undefined, slot?.canonical);
    } else if (type === EVENT_ID.SEQUENCE) {
      for (const item of stream.children(node)) visit(item, slot?.child?.(0));
    } else {
      for (const { name, key, value } of entriesOf(stream, node, slot, []).values()) {
        use(stream.resolve(key), name, slot?.canonical);
        visit(value, slot?.child?.(name));
      }
    }
  };

  for (const root of roots) visit(root, rootSlot);
  return [...names].filter((rename): rename is [number, string] => rename[1] !== undefined).sort(([a], [b]) => a - b);
}
