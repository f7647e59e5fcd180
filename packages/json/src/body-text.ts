import { decodeError, decodeText } from "@enumkit/core/adapter";
import type { ResponseLike } from "./response-error.js";

type Decoder = InstanceType<typeof TextDecoder>;

/** The byte-order marks, which outrank a declared charset. */
const MARKS = [
  [0xef, 0xbb, 0xbf],
  [0xff, 0xfe],
  [0xfe, 0xff],
];

/**
 * The text of a body, by the charset that its response declares. Many servers call UTF-8 ISO-8859-1, and real text in
 * that charset is hardly ever valid UTF-8 too, so there the bytes decide. So they do where the charset is not known.
 * @throws DecodeError `invalid_encoding`
 */
export function bodyText(response: ResponseLike, bytes: Uint8Array): string {
  const decoder = declaredDecoder(response);
  const hasMark = MARKS.some((mark) => mark.every((byte, index) => bytes[index] === byte));
  if (decoder && decoder.encoding !== "windows-1252" && !hasMark) return decodeWith(decoder, bytes);
  try {
    return decodeText(bytes, { maxSize: bytes.length });
  } catch (error) {
    if (decoder) return decodeWith(decoder, bytes);
    throw error;
  }
}

function decodeWith(decoder: Decoder, bytes: Uint8Array): string {
  try {
    // Without `stream`, Node 20 reads Windows-1252 as ISO-8859-1, and so loses the euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    throw decodeError(
      [{ code: "invalid_encoding", message: `The bytes are not valid ${decoder.encoding}.`, path: [], input: bytes }],
      { cause },
    );
  }
}

function declaredDecoder({ headers }: ResponseLike): Decoder | undefined {
  try {
    const label = /charset="?([^";\s]+)/i.exec((headers as Headers).get("content-type") ?? "")?.[1];
    const decoder = new TextDecoder(label, { fatal: true });
    return decoder.encoding.startsWith("utf") ? undefined : decoder;
  } catch {
    return undefined;
  }
}
