import type { Codec, Encodable, FileDecoder, Infer, Shape } from "@enumkit/core";
import { decodeText, defineCodec } from "@enumkit/core/adapter";
import { type JsonOptions, jsonWalker, writeJson } from "./json-walker.js";
import { readJson, withoutMark } from "./read-json.js";

/** Writes JSON text, and reads text or bytes. `encode` also takes a `Loose`. */
export interface JsonCodec<T, Loose = never> extends Codec<T, string, string | Uint8Array>, FileDecoder<T> {
  readonly encode: (value: T | Loose) => string;
}

const ADVICE = { comments: " Or read it with jsoncCodec.", lines: " For a value on each line, use jsonLinesCodec." };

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
export function jsonCodec<const S extends Shape>(
  shape: S,
  options: JsonOptions = {},
): JsonCodec<Infer<S>, Encodable<S>> {
  const walker = jsonWalker(shape, options);
  let fileWalker: typeof walker | undefined;
  const read = (input: string | Uint8Array, using: typeof walker): Infer<S> => {
    const source = decodeText(input, options);
    return readJson(withoutMark(source), using, options.bigint, { source, advice: ADVICE }).decoded;
  };
  // `defineCodec` knows one type for both directions.
  return defineCodec({
    encode: (value: Infer<S>): string => writeJson(walker.encode(value), options.indent),
    decode: (input: string | Uint8Array): Infer<S> => read(input, walker),
    decodeFile(bytes: Uint8Array): Infer<S> {
      // A person cannot see whether their editor saved an accent as one character or two.
      fileWalker ??= jsonWalker(shape, { ...options, unicode: true });
      return read(bytes, fileWalker);
    },
  }) as JsonCodec<Infer<S>, Encodable<S>>;
}
