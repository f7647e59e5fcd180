/** The name of a table or a type. */
export interface QualifiedName {
  readonly schema: string | undefined;
  readonly name: string;
}

/** Reads `name` or `schema.name`. */
export function splitName(text: string): QualifiedName {
  const dot = text.indexOf(".");
  return { schema: dot < 0 ? undefined : text.slice(0, dot), name: text.slice(dot + 1) };
}

export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}

/** The name of a column's CHECK: `servers_status_enum`. It is stored in users' databases, so it never changes. */
export function checkName(table: string, column: string): string {
  return fitName(`${table}_${column}`, "_enum");
}

/** `stem` and `suffix` in 63 bytes, which every database keeps. A cut stem ends in a hash, so that it stays distinct. */
export function fitName(stem: string, suffix: string): string {
  if (byteLength(stem + suffix) <= 63) return stem + suffix;
  const end = `_${hashOf(stem)}${suffix}`;
  const { read } = new TextEncoder().encodeInto(stem, new Uint8Array(63 - byteLength(end)));
  return stem.slice(0, read) + end;
}

/** FNV-1a, as eight hexadecimal digits. */
export function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
