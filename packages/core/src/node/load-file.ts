import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import type { FileDecoder } from "../codec/codec.js";
import { decodeText } from "../codec/decode-text.js";
import { FileError } from "./file-error.js";

/** A codec that can read a file: one of text, or one with `decodeFile`. */
export type FileCodec<T> = FileDecoder<T> | { readonly decode: (text: string) => T };

/**
 * Reads a file with any codec. A text file may be in UTF-8 or UTF-16, with or without a byte-order mark.
 * @example const config = await loadFile("deploy.yaml", yamlCodec(Deploy));
 * @throws FileError `file_unreadable`, or the codec's own code and issues, with the file's name in the message.
 */
export async function loadFile<T>(path: string | URL, codec: FileCodec<T>): Promise<T> {
  try {
    return decodeBytes(await readFile(path), codec);
  } catch (cause) {
    throw new FileError(path, "file_unreadable", cause);
  }
}

/** As `loadFile`, for start-up code that cannot wait. */
export function loadFileSync<T>(path: string | URL, codec: FileCodec<T>): T {
  try {
    return decodeBytes(readFileSync(path), codec);
  } catch (cause) {
    throw new FileError(path, "file_unreadable", cause);
  }
}

function decodeBytes<T>(bytes: Uint8Array, codec: FileCodec<T>): T {
  return "decodeFile" in codec ? codec.decodeFile(bytes) : codec.decode(decodeText(bytes));
}
