import type { AnyEnum } from "../model/enum.js";
import type { StandardSchema } from "../model/standard-schema.js";

/** Reads the field that tells a `tagged` object's branch, for an adapter that has not built the object yet. */
export type TagReader = (key: string, slot: Slot) => unknown;

/** What a shape expects at one place in a document. A place that the shape does not name has no slot. */
export interface Slot {
  /** A `choice` is an `either` or a `tagged`: `chooseSlot` settles it. A `set` of names is a `list`. */
  readonly kind:
    | "string"
    | "number"
    | "boolean"
    | "enum"
    | "code"
    | "schema"
    | "anything"
    | "list"
    | "record"
    | "object"
    | "choice";
  readonly nullable?: boolean;
  readonly optional?: boolean;
  /** The fallback of an `optional`, as `encode` gives it. */
  readonly fallback?: unknown;
  /** The enum of an `enum` or a `code`, or of a record's keys. */
  readonly enum?: AnyEnum;
  /** The canonical name for a spelling of a name of `enum`. Any other text is returned as it is. */
  readonly canonical?: (text: string) => string;
  readonly schema?: StandardSchema;
  /** Whether a list's order and repeats mean nothing. */
  readonly unordered?: boolean;
  /** The keys that an object names, as the wire has them. */
  readonly fields?: ReadonlySet<string>;
  /** The key of each field that is `renamed`. */
  readonly wireKeys?: ReadonlyMap<string, string>;
  /** The slot under an object's key (a string) or a list's index (a number). */
  readonly child?: (step: string | number) => Slot | undefined;
  /** All that a choice may turn out to be. None of them is a choice. */
  readonly branches?: readonly Slot[];
  readonly choose?: (data: unknown, readTag?: TagReader) => Slot | undefined;
}

/** Longer than any field's name. Normalizing a long run of combining marks takes quadratic time. */
const LONGEST_KEY = 256;

/**
 * The branch of a choice that `data` takes. Any other slot, and a choice that has no such branch, is returned as it is.
 * For a list or an object, an empty one will do, with `readTag`.
 */
export function chooseSlot(slot: Slot | undefined, data: unknown, readTag?: TagReader): Slot | undefined {
  return slot?.choose?.(data, readTag) ?? slot;
}

/** What all spellings of a key have in common: the canonical name of an enum's key, or a field's own spelling. */
export function canonicalKey(slot: Slot | undefined, key: string): string {
  if (slot?.kind === "record") return slot.canonical?.(key) ?? key;
  if (!slot?.fields || slot.fields.has(key)) return key;
  const field = composed(key);
  return slot.fields.has(field) ? field : key;
}

/** A key with its accents composed. It looks the same either way. */
export function composed(key: string): string {
  return key.length <= LONGEST_KEY ? key.normalize() : key;
}
