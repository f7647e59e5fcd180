import type { DecodeError } from "@enumkit/core";
import { decodeError, messageOf } from "@enumkit/core/adapter";
import { deserialize } from "bson";

/** A length, and the zero that ends a document. */
const SMALLEST = 5;

/** A `Long` stays one however small it is, and a pattern keeps the syntax and the flags that JavaScript lacks. */
const KEEP_TYPES = { promoteLongs: false, bsonRegExp: true };

/**
 * The one document that `bytes` hold.
 * @throws DecodeError `empty_input`, `truncated`, `syntax`, `invalid_encoding` or `limit_exceeded`
 */
export function readDocument(bytes: Uint8Array): unknown {
  if (bytes.length === 0) throw refusal("empty_input", "There are no bytes, and a document has at least 5.", bytes, 0);
  const end = endOf(bytes, 0);
  if (end === bytes.length) return parse(bytes, 0, end);
  const message = `More follows the document, from byte ${end}. For several, as mongodump writes them, use a list as the shape.`;
  throw refusal("syntax", message, bytes, end);
}

/** The documents that stand one after another in `bytes`. It throws as `readDocument` does. */
export function readDocuments(bytes: Uint8Array): unknown[] {
  const documents: unknown[] = [];
  for (let start = 0; start < bytes.length; ) {
    const end = endOf(bytes, start);
    documents.push(parse(bytes, start, end));
    start = end;
  }
  return documents;
}

function endOf(bytes: Uint8Array, start: number): number {
  const left = bytes.length - start;
  const length = left < 4 ? SMALLEST : new DataView(bytes.buffer, bytes.byteOffset + start).getInt32(0, true);
  if (length < SMALLEST)
    throw refusal("syntax", `This is not BSON: byte ${start} gives a length of ${length}.`, bytes, start);
  if (length <= left) return start + length;
  const message = `The document at byte ${start} needs ${length} bytes, but ${left} are left.${hintFor(bytes)}`;
  throw refusal("truncated", message, bytes, start);
}

function hintFor([first, second]: Uint8Array): string {
  if (first === 0x1f && second === 0x8b) return " The input looks like gzip: decompress it first.";
  return first === 0x7b && second === 0x22 ? " The input looks like JSON, which mongoexport writes." : "";
}

function parse(bytes: Uint8Array, start: number, end: number): unknown {
  try {
    return deserialize(bytes.subarray(start, end), KEEP_TYPES);
  } catch (cause) {
    const reason = messageOf(cause);
    if (/call stack|too much recursion/i.test(reason)) {
      throw refusal("limit_exceeded", "The document is nested too deeply to read.", bytes, start, cause);
    }
    const code = /UTF-8/.test(reason) ? "invalid_encoding" : "syntax";
    throw refusal(code, `The document at byte ${start} is damaged: ${reason}`, bytes, start, cause);
  }
}

function refusal(code: string, message: string, input: Uint8Array, offset: number, cause?: unknown): DecodeError {
  return decodeError([{ code, message, path: [], input, offset }], cause === undefined ? {} : { cause });
}
