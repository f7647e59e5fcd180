import { type Encodable, EnumError, type Infer, type Shape, type ShapeOptions, type SizeLimit } from "@enumkit/core";
import {
  checkLimit,
  findUnwritable,
  quote,
  type ShapeWalker,
  shapeWalker,
  type WalkerOptions,
} from "@enumkit/core/adapter";
import { stringifyWithBigints } from "./bigints.js";

export interface JsonOptions extends ShapeOptions, SizeLimit {
  /** Write one field to a line, indented by this many spaces or by this string. By default there is no space. */
  readonly indent?: number | string;
  /** Decode an integer beyond 2^53 to a `bigint` wherever the shape does not say `Number`, so that no digit is lost. */
  readonly bigint?: boolean;
}

/**
 * A walker of freshly parsed JSON, which refuses to write what JSON would change.
 * @throws EnumError `invalid_shape` or `invalid_option`
 */
export function jsonWalker<S extends Shape>(
  shape: S,
  options: JsonOptions & WalkerOptions,
): ShapeWalker<Infer<S>, Encodable<S>> {
  checkLimit("maxSize", options.maxSize);
  return shapeWalker(shape, {
    ...options,
    inPlace: true,
    checkUnnamed: (value) => findUnwritable(value, options.bigint),
  });
}

/** @throws EnumError `invalid_type` */
export function writeJson(data: unknown, indent: JsonOptions["indent"]): string {
  const text = stringifyWithBigints(data, indent);
  if (text === undefined) throw new EnumError("invalid_type", `JSON cannot hold ${quote(data)}.`);
  return text;
}
