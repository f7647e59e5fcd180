import {
  type Codec,
  type Encodable,
  EnumError,
  type FileDecoder,
  type Infer,
  type Shape,
  type ShapeOptions,
  type SizeLimit,
} from "@enumkit/core";
import {
  checkLimit,
  DEFAULT_MAX_SIZE,
  decodeError,
  defineCodec,
  isBytes,
  quote,
  type Slot,
  shapeWalker,
} from "@enumkit/core/adapter";
import { calculateObjectSize, serialize, setInternalBufferSize } from "bson";
import { fromDriver } from "./from-driver.js";
import { readDocument, readDocuments } from "./read-documents.js";
import { rootSlot } from "./root-slot.js";
import { toDriver } from "./to-driver.js";
import { isDocument } from "./values.js";

export interface BsonOptions extends ShapeOptions, SizeLimit {}

/** Writes and reads the bytes of BSON. `encode` also takes a `Loose`. */
export interface BsonCodec<T, Loose = never> extends Codec<T, Uint8Array>, FileDecoder<T> {
  readonly encode: (value: T | Loose) => Uint8Array;
}

const DOCUMENT_KINDS: readonly Slot["kind"][] = ["object", "record", "choice", "schema", "anything"];

/**
 * BSON for a document that holds enums. A member is a string, or with `byCode` an integer. With a list as the shape,
 * the bytes are one document after another, as in a file from mongodump.
 * @example bsonCodec({ status: Status }).encode({ status: Status.Active })
 * @throws EnumError `invalid_shape` or `invalid_option`
 */
export function bsonCodec<const S extends Shape>(
  shape: S,
  options: BsonOptions = {},
): BsonCodec<Infer<S>, Encodable<S>> {
  const { maxSize = DEFAULT_MAX_SIZE } = options;
  checkLimit("maxSize", maxSize);
  const walker = shapeWalker(shape, { ...options, inPlace: true, rootDepth: Array.isArray(shape) ? 1 : 0 });
  const root = rootSlot(walker.root);
  const isSequence = root.kind === "list";
  const kind = (isSequence ? root.child?.(0) : root)?.kind;
  if (!kind || !DOCUMENT_KINDS.includes(kind)) {
    throw new EnumError(
      "invalid_shape",
      "BSON holds only documents. Put the value in a field, as in { status: Status }.",
    );
  }

  const decode = (bytes: Uint8Array): Infer<S> => {
    checkInput(bytes, maxSize);
    return walker.decode(fromDriver(isSequence ? readDocuments(bytes) : readDocument(bytes), root, walker.maxDepth));
  };
  const encode = (value: Infer<S>): Uint8Array => {
    const data = toDriver(walker.encode(value), root);
    return writeDocuments(isSequence && Array.isArray(data) ? data : [data]);
  };
  // `defineCodec` knows one type for both directions.
  return defineCodec({ encode, decode, decodeFile: decode }) as BsonCodec<Infer<S>, Encodable<S>>;
}

function checkInput(input: unknown, maxSize: number): void {
  const refuse = (code: string, message: string): Error => decodeError([{ code, message, path: [], input }]);
  if (!isBytes(input)) {
    throw refuse(
      "invalid_type",
      `Expected a Uint8Array, but got ${quote(input)}. For the driver's documents, use documentCodec.`,
    );
  }
  if (input.length > maxSize) {
    throw refuse(
      "limit_exceeded",
      `The input has ${input.length} bytes, over the limit of ${maxSize}. Raise maxSize to read it.`,
    );
  }
}

function writeDocuments(documents: readonly unknown[]): Uint8Array {
  const parts = documents.map((document) => {
    if (!isDocument(document))
      throw new EnumError("invalid_type", `BSON holds only documents, not ${quote(document)}.`);
    // The library writes into a buffer of 17 MiB, and would cut a longer document. This call only grows it.
    setInternalBufferSize(calculateObjectSize(document));
    return serialize(document);
  });
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}
