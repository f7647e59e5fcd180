/** With up to seven bits waiting, this many more still fit in a 32-bit integer. */
export const MAX_BITS = 24;

/** Writes each index in `bits` bits, lowest bit first. */
export function packBits(indexes: Uint8Array | Uint32Array, bits: number, payload: Uint8Array): void {
  let waiting = 0;
  let size = 0;
  let at = 0;
  for (let i = 0; i < indexes.length; i++) {
    waiting |= (indexes[i] as number) << size;
    for (size += bits; size >= 8; size -= 8) {
      payload[at++] = waiting;
      waiting >>>= 8;
    }
  }
  if (size) payload[at] = waiting;
}

/**
 * Reads `count` indexes and looks each up in `table`. `missing` is called for one that finds nothing.
 * It reads whole words, so four more bytes of any content must follow the indexes in `payload`.
 */
export function unpackBits<T>(
  payload: DataView,
  bits: number,
  count: number,
  table: readonly (T | undefined)[],
  missing: (index: number, position: number) => T,
): T[] {
  const values = new Array<T>(count);
  const mask = (1 << bits) - 1;
  let byte = 0;
  let bit = 0;
  for (let position = 0; position < count; position++) {
    const index = (payload.getInt32(byte, true) >>> bit) & mask;
    const value = table[index];
    values[position] = value === undefined ? missing(index, position) : value;
    byte += (bit + bits) >> 3;
    bit = (bit + bits) & 7;
  }
  return values;
}
