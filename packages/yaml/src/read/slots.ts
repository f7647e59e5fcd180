import { chooseSlot, type Slot } from "@enumkit/core/adapter";
import { EVENT_ID } from "js-yaml";
import { YamlTag } from "../yaml-tag.js";
import { entryFinder } from "./entries.js";
import { scalarValue } from "./scalars.js";
import type { Stream } from "./stream.js";
import { foreignTag } from "./tags.js";

/** What is inside a Standard Schema is named too, though nothing says what is expected there. */
const IN_SCHEMA: Slot = { kind: "schema" };

export function childSlot(slot: Slot | undefined, step: string | number): Slot | undefined {
  return slot?.kind === "schema" ? IN_SCHEMA : slot?.child?.(step);
}

/** The slot of a list's or a mapping's contents: the branch that it takes, and none under a foreign tag. */
export function slotAt(stream: Stream, collection: number, slot: Slot | undefined): Slot | undefined {
  if (stream.tags.size && foreignTag(stream, collection)) return undefined;
  if (!slot?.choose) return slot;
  return chooseSlot(slot, stream.event(collection).type === EVENT_ID.MAPPING ? {} : [], (name, tagSlot) => {
    const key = entryFinder(stream, collection, { kind: "record" })(name);
    const tag = key === undefined ? key : stream.resolve(stream.next(key));
    if (tag === undefined || stream.event(tag).type !== EVENT_ID.SCALAR || foreignTag(stream, tag)) return undefined;
    return scalarValue(stream, tag, tagSlot, [name]);
  });
}

/** Another library's schema could take a `YamlTag` for an object and drop it, so it is given none. */
export function takesTag(slot: Slot | undefined): boolean {
  return !slot || (slot.branches ?? [slot]).some(({ kind, schema }) => kind === "anything" || schema === YamlTag);
}
