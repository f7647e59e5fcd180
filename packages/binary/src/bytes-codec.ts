import type { Codec, DecodeError, FileDecoder } from "@enumkit/core";
import { decodeError, defineCodec, isBytes, quote } from "@enumkit/core/adapter";
import type { Bytes } from "./bytes.js";

/** Writes and reads bytes. Every `encode` returns a new array, which `fetch` and `Blob` take as it is. */
export interface BytesCodec<T> extends Codec<T, Bytes, Uint8Array>, FileDecoder<T> {}

export function bytesCodec<T>(encode: (value: T) => Bytes, read: (bytes: Uint8Array) => T): BytesCodec<T> {
  const decode = (input: Uint8Array): T => {
    if (!isBytes(input)) throw bytesError("invalid_type", `Expected a Uint8Array, but got ${quote(input)}.`, input);
    return read(input);
  };
  return defineCodec({ encode, decode, decodeFile: decode });
}

export function bytesError(code: string, message: string, input: unknown, offset?: number): DecodeError {
  return decodeError([{ code, message, path: [], input, ...(offset !== undefined && { offset }) }]);
}
