import CRC32 from "crc-32";
import type { Bytes } from "../bytes.js";
import { bytesError } from "../bytes-codec.js";
import { fromUtf8, toUtf8 } from "../utf8.js";

// The layout is a stored format, described in docs/binary.md. A change to it needs a new version.
const MAGIC = [0x89, 0x45, 0x4b, 0x50];
const VERSION = 1;
const COUNT_AT = 5;
const NAME_COUNT_AT = 9;
const NAMES_AT = 13;
const UINT32 = 4;

/** What packed bytes hold: `count` indexes into `names`, at `bitsFor(names.length)` bits each. */
export interface Frame {
  readonly names: readonly string[];
  readonly count: number;
  /** The indexes, and after them the four bytes of the checksum. */
  readonly payload: DataView;
}

export function bitsFor(nameCount: number): number {
  return 32 - Math.clz32(nameCount - 1);
}

function payloadSize(count: number, nameCount: number): number {
  return Math.ceil((count * bitsFor(nameCount)) / 8);
}

/** The whole frame, with a payload that `fill` writes in place. */
export function writeFrame(names: readonly string[], count: number, fill: (payload: Uint8Array) => void): Bytes {
  const encoded = names.map(toUtf8);
  const payloadAt = encoded.reduce((at, name) => at + UINT32 + name.length, NAMES_AT);
  const checksumAt = payloadAt + payloadSize(count, names.length);
  const bytes = new Uint8Array(checksumAt + UINT32);
  const view = new DataView(bytes.buffer);
  bytes.set([...MAGIC, VERSION]);
  view.setUint32(COUNT_AT, count, true);
  view.setUint32(NAME_COUNT_AT, names.length, true);
  let at = NAMES_AT;
  for (const name of encoded) {
    view.setUint32(at, name.length, true);
    bytes.set(name, at + UINT32);
    at += UINT32 + name.length;
  }
  fill(bytes.subarray(payloadAt, checksumAt));
  view.setInt32(checksumAt, CRC32.buf(bytes.subarray(0, checksumAt)), true);
  return bytes;
}

/**
 * Checks every size against the bytes that are there before it allocates anything.
 * @throws DecodeError `syntax`, `unsupported_version`, `truncated` or `checksum_mismatch`
 */
export function readFrame(bytes: Uint8Array): Frame {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const need = (size: number): void => {
    if (size > bytes.length)
      throw bytesError(
        "truncated",
        "The packed bytes end early: they were cut short, or a size in them is damaged.",
        bytes,
        bytes.length,
      );
  };
  if (MAGIC.some((byte, index) => index < bytes.length && bytes[index] !== byte)) {
    throw bytesError("syntax", "These bytes were not written by packedCodec: the magic number is wrong.", bytes, 0);
  }
  need(COUNT_AT);
  const version = bytes[MAGIC.length];
  if (version !== VERSION) {
    const message = `The packed bytes have format version ${version}, and this release reads version ${VERSION}. Upgrade @enumkit/binary.`;
    throw bytesError("unsupported_version", message, bytes, MAGIC.length);
  }
  need(NAMES_AT);
  const count = view.getUint32(COUNT_AT, true);
  const nameCount = view.getUint32(NAME_COUNT_AT, true);
  if (!nameCount) throw bytesError("syntax", "The packed bytes list no names.", bytes, NAME_COUNT_AT);

  const nameEnd = (at: number): number => {
    need(at + UINT32);
    return at + UINT32 + view.getUint32(at, true);
  };
  let payloadAt = NAMES_AT;
  for (let index = 0; index < nameCount; index++) payloadAt = nameEnd(payloadAt);
  const checksumAt = payloadAt + payloadSize(count, nameCount);
  need(checksumAt + UINT32);
  if (view.getInt32(checksumAt, true) !== CRC32.buf(bytes.subarray(0, checksumAt))) {
    throw bytesError(
      "checksum_mismatch",
      "The packed bytes are damaged: their checksum does not match.",
      bytes,
      checksumAt,
    );
  }
  if (bytes.length > checksumAt + UINT32)
    throw bytesError("syntax", "There are trailing bytes after the checksum.", bytes, checksumAt + UINT32);

  const names: string[] = [];
  for (let at = NAMES_AT; at < payloadAt; at = nameEnd(at))
    names.push(fromUtf8(bytes.subarray(at + UINT32, nameEnd(at))));
  return { names, count, payload: new DataView(bytes.buffer, bytes.byteOffset + payloadAt, bytes.length - payloadAt) };
}
