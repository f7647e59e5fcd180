/**
 * Cuts text to `limit` characters, and escapes whatever could break a line, hide itself or steer a terminal.
 * @example printable("a\nb") // "a\\u{a}b"
 */
export function printable(text: string, limit = 60): string {
  // Cutting twice keeps the escaping away from megabytes of input, and its output within the limit.
  const escaped = text
    .slice(0, limit + 1)
    .replace(/[\p{C}\u2028\u2029]/gu, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
  return escaped.length > limit ? `${escaped.slice(0, limit).replace(/\p{Cs}$/u, "")}…` : escaped;
}

/**
 * Shows any value in a message: a string quoted, cut and escaped, and an object by its kind. It runs no user code.
 * @example `${quote(input)} is not a port`
 */
export function quote(value: unknown): string {
  if (typeof value === "string") return `"${printable(JSON.stringify(value.slice(0, 61)).slice(1, -1))}"`;
  if (Object(value) !== value) return printable(String(value));
  return Array.isArray(value) ? "a list" : "an object";
}
