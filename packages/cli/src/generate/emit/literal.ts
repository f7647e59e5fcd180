/** Characters that could end a line, or hide or reorder what a reviewer sees. */
const UNSEEN = /[\p{C}\u2028\u2029]/gu;

export function escapeUnseen(text: string): string {
  return text.replace(UNSEEN, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
}

export function stringLiteral(text: string): string {
  return escapeUnseen(JSON.stringify(text));
}

/** Compilers differ on which letters of other scripts make an identifier, so those names are quoted. */
export function propertyName(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : stringLiteral(name);
}

/** A key in an object literal. Written any other way, `__proto__` would set the prototype. */
export function objectKey(name: string): string {
  return name === "__proto__" ? '["__proto__"]' : propertyName(name);
}

export const LINE_WIDTH = 120;

/**
 * Plain data as an expression: on one line where that fits, else a line for each item. Undefined fields are left out.
 * `used` is the width of what stands before it on its line, after the indent.
 */
export function literal(value: unknown, indent = "", used = 0): string {
  if (typeof value === "string") return stringLiteral(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "number") return numberLiteral(value);
  if (typeof value !== "object" || value === null) return String(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const items = isList
    ? value.map((item) => literal(item, inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([name, item]) => {
          const key = objectKey(name);
          return `${key}: ${literal(item, inner, key.length + 2)}`;
        });
  const [open, close] = isList ? "[]" : "{}";
  const line = isList || !items.length ? `${open}${items.join(", ")}${close}` : `{ ${items.join(", ")} }`;
  if (indent.length + used + line.length < LINE_WIDTH && !line.includes("\n")) return line;
  return `${open}\n${items.map((item) => `${inner}${item},\n`).join("")}${indent}${close}`;
}

function numberLiteral(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value).replace("e+", "e");
}
