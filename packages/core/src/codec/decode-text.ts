import { decodeError } from "../errors/describe-issues.js";
import { positionsIn } from "../errors/positions.js";
import { quote } from "../errors/quote.js";
import { checkLimit } from "./check-limit.js";

export interface SizeLimit {
  /** The longest input: characters of a string, or bytes. Default: 67,108,864 (64 MiB). */
  readonly maxSize?: number;
}

/** The `maxSize` of a codec that is given none: 64 MiB. */
export const DEFAULT_MAX_SIZE = 67_108_864;

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/**
 * The text of a document given as a string or as bytes in UTF-8 or UTF-16. Bytes lose their byte-order mark; a
 * string is returned as it is, so that offsets point into it.
 * @throws DecodeError `invalid_encoding`, `limit_exceeded`, or `invalid_type` for anything but a string or bytes.
 * @throws EnumError `invalid_option`
 */
export function decodeText(input: string | Uint8Array, { maxSize = DEFAULT_MAX_SIZE }: SizeLimit = {}): string {
  checkLimit("maxSize", maxSize);
  const refuse = (code: string, message: string): Error => decodeError([{ code, message, path: [], input }]);
  if (typeof input !== "string" && !isBytes(input)) {
    throw refuse("invalid_type", `Expected text or a Uint8Array, but got ${quote(input)}.`);
  }
  if (input.length > maxSize) {
    throw refuse(
      "limit_exceeded",
      `The input's size is ${input.length}, over the limit of ${maxSize}. Raise maxSize to read it.`,
    );
  }
  if (typeof input === "string") return input;

  const [a, b, c, d] = input;
  if ((a === 0 && b === 0) || (c === 0 && d === 0 && (b === 0 || b === 0xfe))) {
    throw refuse("invalid_encoding", "The bytes look like UTF-32 or binary data. Save the file as UTF-8.");
  }
  const encoding = encodingOf(input);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(input);
  } catch (cause) {
    const before = textBeforeFault(input, encoding);
    const message = `The bytes here are not valid ${encoding.toUpperCase()}. The file may be in another encoding, such as Windows-1252: save it as UTF-8.`;
    throw decodeError([{ code: "invalid_encoding", message, path: [], input, ...positionsIn(before)(before.length) }], {
      cause,
    });
  }
}

/** By the byte-order mark. Without one, a zero byte in the first character gives UTF-16 away. */
export function encodingOf([a, b]: Uint8Array): Encoding {
  if ((a === 0xff && b === 0xfe) || b === 0) return "utf-16le";
  return (a === 0xfe && b === 0xff) || a === 0 ? "utf-16be" : "utf-8";
}

/** Whether `value` is a Uint8Array, also a Buffer or one from another realm. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

/** The text up to the first bad byte: the first U+FFFD of a lossy reading that the bytes do not really spell. */
function textBeforeFault(bytes: Uint8Array, encoding: Encoding): string {
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const real = { "utf-8": [0xef, 0xbf, 0xbd], "utf-16le": [0xfd, 0xff], "utf-16be": [0xff, 0xfd] }[encoding];
  let index = 0;
  for (let at = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit === 0xfffd && real.some((byte, step) => bytes[at + step] !== byte)) break;
    const isSurrogate = unit >> 11 === 0x1b;
    at += encoding !== "utf-8" || isSurrogate ? 2 : unit < 0x80 ? 1 : unit < 0x800 ? 2 : 3;
  }
  return text.slice(text.startsWith("\ufeff") ? 1 : 0, index);
}
