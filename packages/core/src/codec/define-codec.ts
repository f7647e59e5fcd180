import { decodeError } from "../errors/describe-issues.js";
import { EnumError } from "../errors/enum-error.js";
import { messageOf } from "../errors/message-of.js";
import type { Codec, FileDecoder } from "./codec.js";

export interface CodecDefinition<T, Wire, Input = Wire> {
  readonly encode: (value: T) => Wire;
  readonly decode: (wire: Input) => T;
}

/**
 * Makes a codec from two functions. Whatever they throw becomes an `EnumError` (`encode_failed` or
 * `decode_failed`) with the original as its `cause`. A format of bytes also gives `decodeFile`, for `loadFile`.
 *
 * @example
 * const names = nameCodec(Color);
 * const tagCodec = defineCodec({
 *   encode: (color: Color) => `#${names.encode(color)}`,
 *   decode: (tag: string) => names.decode(tag.slice(1)),
 * });
 */
export function defineCodec<T, Wire, Input = Wire>(
  definition: CodecDefinition<T, Wire, Input> & FileDecoder<T>,
): Codec<T, Wire, Input> & FileDecoder<T>;
export function defineCodec<T, Wire, Input = Wire>(definition: CodecDefinition<T, Wire, Input>): Codec<T, Wire, Input>;
export function defineCodec<T, Wire, Input>(
  definition: CodecDefinition<T, Wire, Input> & Partial<FileDecoder<T>>,
): Codec<T, Wire, Input> {
  const { encode, decode, decodeFile } = definition;
  const guarded =
    <From>(read: (wire: From) => T) =>
    (wire: From): T => {
      try {
        return read(wire);
      } catch (thrown) {
        throw asDecodeError(thrown, wire);
      }
    };
  return {
    encode(value) {
      try {
        return encode(value);
      } catch (cause) {
        if (cause instanceof EnumError) throw cause;
        throw new EnumError("encode_failed", `Cannot encode the value: ${messageOf(cause)}`, { cause });
      }
    },
    decode: guarded(decode),
    safeDecode(wire) {
      try {
        return { ok: true, value: decode(wire) };
      } catch (thrown) {
        return { ok: false, error: asDecodeError(thrown, wire) };
      }
    },
    ...(decodeFile && { decodeFile: guarded(decodeFile) }),
  };
}

export function asDecodeError(cause: unknown, input: unknown): EnumError {
  if (cause instanceof EnumError) return cause;
  return decodeError([{ code: "decode_failed", message: messageOf(cause), path: [], input }], { cause });
}
