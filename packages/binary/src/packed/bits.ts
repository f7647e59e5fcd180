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

/** Reads `count` indexes and looks each up in `table`. `missing` is called for one that finds nothing. */
export function unpackBits<T>(
  payload: Uint8Array,
  bits: number,
  count: number,
  table: readonly (T | undefined)[],
  missing: (index: number, position: number) => T,
): T[] {
  const values = new Array<T>(count);
  const mask = (1 << bits) - 1;
  let waiting = 0;
  let size = 0;
  let at = 0;
  for (let position = 0; position < count; position++) {
    for (; size < bits; size += 8) waiting |= (payload[at++] as number) << size;
    values[position] = table[waiting & mask] ?? missing(waiting & mask, position);
    waiting >>>= bits;
    size -= bits;
  }
  return values;
}
