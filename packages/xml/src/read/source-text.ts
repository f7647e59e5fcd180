import type { SizeLimit } from "@enumkit/core";
import { DEFAULT_MAX_SIZE, decodeError, decodeText, isBytes, quote } from "@enumkit/core/adapter";

/** It matches only where the declaration is in ASCII, with no byte-order mark in front. */
const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)["']/;

/**
 * The text of a document. Bytes are in UTF-8 or UTF-16, unless their declaration names another encoding.
 * @throws DecodeError `invalid_encoding`, `invalid_type` or `limit_exceeded`
 */
export function sourceText(input: string | Uint8Array, limit: SizeLimit): string {
  if (!isBytes(input) || input.length > (limit.maxSize ?? DEFAULT_MAX_SIZE)) return decodeText(input, limit);
  const label = DECLARED_ENCODING.exec(String.fromCharCode(...input.subarray(0, 200)))?.[1];
  // .NET declares utf-16 in a string, which is then saved as UTF-8.
  if (label === undefined || /^(utf-?(8|16\w*)|(us-)?ascii)$/i.test(label)) return decodeText(input, limit);
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    // Unless it is streaming, Node reads Windows-1252 as Latin-1, which has no € and no curly quotes.
    return decoder.decode(input, { stream: true }) + decoder.decode();
  } catch (cause) {
    const message = `The bytes cannot be read as ${quote(label)}, which they declare. Save the file as UTF-8.`;
    throw decodeError([{ code: "invalid_encoding", message, path: [], input, line: 1, column: 1, offset: 0 }], {
      cause,
    });
  }
}
