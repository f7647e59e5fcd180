import type { Bytes } from "./bytes.js";
import { bytesError } from "./bytes-codec.js";

/** An integer as protobuf writes an `enum` or an `int64`: seven bits to a byte, and ten bytes when it is negative. */
export function toVarint(integer: number): Bytes {
  const bytes: number[] = [];
  let rest = BigInt.asUintN(64, BigInt(integer));
  for (; rest > 0x7fn; rest >>= 7n) bytes.push(Number(rest & 0x7fn) | 0x80);
  return Uint8Array.of(...bytes, Number(rest));
}

/**
 * The one varint that `bytes` holds: a bigint if it is too large for a number.
 * @throws DecodeError `truncated` or `syntax`
 */
export function fromVarint(bytes: Uint8Array): number | bigint {
  let bits = 0n;
  for (const [index, byte] of bytes.entries()) {
    if (index === 9 && byte > 1) throw bytesError("syntax", "The varint is longer than 64 bits.", bytes, index);
    bits |= BigInt(byte & 0x7f) << BigInt(7 * index);
    if (byte & 0x80) continue;
    if (index + 1 < bytes.length)
      throw bytesError("syntax", "There are trailing bytes after the varint.", bytes, index + 1);
    const integer = BigInt.asIntN(64, bits);
    return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
  }
  throw bytesError("truncated", "The bytes end before the varint does.", bytes, bytes.length);
}
