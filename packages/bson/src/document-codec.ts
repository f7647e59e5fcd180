import type { AnyEnum, Codec, CodeShape, Encodable, Infer, Shape, ShapeOptions } from "@enumkit/core";
import { defineCodec, shapeWalker } from "@enumkit/core/adapter";
import { fromDriver } from "./from-driver.js";
import { rootSlot } from "./root-slot.js";
import { toDriver } from "./to-driver.js";

/** What the driver gets for a shape: a name, a code, a list or a document. */
export type StoredDocument<S> = S extends AnyEnum
  ? string
  : S extends CodeShape
    ? number | bigint
    : S extends readonly (infer Item)[]
      ? StoredDocument<Item>[]
      : { [field: string]: unknown };

/** Converts between values and what the MongoDB driver takes and gives. `encode` also takes a `Loose`. */
export interface DocumentCodec<T, Stored, Loose = never> extends Codec<T, Stored, unknown> {
  readonly encode: (value: T | Loose) => Stored;
}

/**
 * The conversion of `bsonCodec`, for the documents of the MongoDB driver. Neither direction changes its argument.
 * With an enum as the shape, it gives the value for a filter or an update.
 *
 * @example
 * const servers = documentCodec({ name: String, status: Status });
 * await collection.insertOne(servers.encode({ name: "web", status: Status.Active }));
 * const all = await collection.find().map(servers.decode).toArray();
 *
 * @throws EnumError `invalid_shape` or `invalid_option`
 */
export function documentCodec<const S extends Shape>(
  shape: S,
  options: ShapeOptions = {},
): DocumentCodec<Infer<S>, StoredDocument<S>, Encodable<S>> {
  const walker = shapeWalker(shape, options);
  const root = rootSlot(walker.root);
  // `defineCodec` knows one type for both directions, and only the compiler knows the stored one.
  return defineCodec({
    encode: (value: Infer<S>) => toDriver(walker.encode(value), root),
    decode: (document: unknown) => walker.decode(fromDriver(document, root, walker.maxDepth)),
  }) as never;
}
