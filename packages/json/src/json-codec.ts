import {
  type Codec,
  EnumError,
  type FileDecoder,
  type Infer,
  type Shape,
  type ShapeOptions,
  type SizeLimit,
} from "@enumkit/core";
import {
  checkLimit,
  decodeError,
  decodeText,
  defineCodec,
  type Locator,
  messageOf,
  positionsIn,
  quote,
  type ShapeWalker,
  shapeWalker,
} from "@enumkit/core/adapter";
import { parseWithBigints, stringifyWithBigints } from "./bigints.js";
import { findSyntaxFault } from "./find-syntax-fault.js";
import { findUnwritable } from "./find-unwritable.js";
import { locate } from "./locate.js";

export interface JsonOptions extends ShapeOptions, SizeLimit {
  /** Write one field to a line, indented by this many spaces or by this string. By default there is no space. */
  readonly indent?: number | string;
  /** Decode an integer beyond 2^53 to a `bigint` wherever the shape does not say `Number`, so that no digit is lost. */
  readonly bigint?: boolean;
}

/** Writes JSON text, and reads text or bytes. */
export interface JsonCodec<T> extends Codec<T, string, string | Uint8Array>, FileDecoder<T> {}

/**
 * JSON for an enum, or for a whole document that holds enums. Names are read exactly, unless the enum has
 * `ignoreCase`. A failed decode reports every bad value, each with its path and position.
 *
 * @example
 * const servers = jsonCodec([{ id: String, status: ServerStatus }]);
 * servers.decode('[{"id":"srv-1","status":"active"}]');
 *
 * @throws EnumError `invalid_shape` or `invalid_option`
 */
export function jsonCodec<const S extends Shape>(shape: S, options: JsonOptions = {}): JsonCodec<Infer<S>> {
  checkLimit("maxSize", options.maxSize);
  const { bigint, indent } = options;
  const walker = shapeWalker(shape, {
    ...options,
    inPlace: true,
    checkUnnamed: (value) => findUnwritable(value, bigint),
  });
  let fileWalker: typeof walker | undefined;
  return defineCodec({
    encode(value: Infer<S>): string {
      const text = stringifyWithBigints(walker.encode(value), indent);
      if (text === undefined) throw new EnumError("invalid_type", `JSON cannot hold ${quote(value)}.`);
      return text;
    },
    decode: (input: string | Uint8Array): Infer<S> => read(decodeText(input, options), walker, bigint),
    decodeFile(bytes: Uint8Array): Infer<S> {
      // A person cannot see whether their editor saved an accent as one character or two.
      fileWalker ??= shapeWalker(shape, { ...options, inPlace: true, unicode: true });
      return read(decodeText(bytes, options), fileWalker, bigint);
    },
  });
}

function read<T>(source: string, walker: ShapeWalker<T>, bigint: boolean | undefined): T {
  // A space in place of a byte-order mark keeps every offset.
  const text = source.startsWith("\ufeff") ? ` ${source.slice(1)}` : source;
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (cause) {
    const fault = findSyntaxFault(text, walker.maxDepth) ?? {
      code: "syntax",
      message: messageOf(cause),
      input: text,
      offset: 0,
    };
    throw decodeError([{ ...fault, path: [], ...positionsIn(source)(fault.offset) }], { cause });
  }
  const locator: Locator = (issues) => locate(text, issues).map(positionsIn(source));
  const exactData = (): unknown => parseWithBigints(text);
  return walker.decode(bigint && /\d{16}/.test(text) ? exactData() : data, locator, exactData);
}
