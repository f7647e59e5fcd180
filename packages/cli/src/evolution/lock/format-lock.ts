import { FORMATS } from "../../generate/definition.js";
import type { EnumLock } from "./enum-lock.js";

/** Every field of the format, in the order in which it is written. */
const FIELDS = [
  ...[
    "lockVersion",
    "enums",
    "table",
    "column",
    "enum",
    "pending",
    "style",
    "name",
    "key",
    "code",
    "stored",
    "aliases",
    "formerly",
  ],
  ...["deprecated", "invalid", "excluded", "now", "retiredNames", "retiredCodes", "views", "ignoreCase"],
  ...["kind", "wire", ...FORMATS, "nameOrCode", "flags", "sentinels", "reservedNames", "reservedCodes"],
  ...[
    "storage",
    "typeName",
    "array",
    "set",
    "open",
    "unchecked",
    "view",
    "subset",
    "storedAliases",
    "source",
    "places",
  ],
  ...["columns", "members", "retired", "migrated"],
];

/** Lists whose items get a line each. Anything inside such an item stays on that line. */
const TALL = new Set(["enums", "members", "retired", "columns", "migrated", "places"]);
const REQUIRED = new Set(["enums", "members"]);

/** The text of a lock file: JSON with one line for each member and column, so that a change is a small diff. */
export function formatLock(lock: EnumLock): string {
  return `${format(lock, "")}\n`;
}

function format(value: unknown, indent: string, tall = false): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const lines = (items: string[]): string => `\n${inner}${items.join(`,\n${inner}`)}\n${indent}`;
  if (Array.isArray(value)) {
    const items = value.map((item) => format(item, inner));
    return `[${tall && items.length ? lines(items) : items.join(", ")}]`;
  }
  const record = value as Readonly<Record<string, unknown>>;
  const fields = FIELDS.filter((field) => field in record && (REQUIRED.has(field) || !isEmpty(record[field])));
  const items = fields.map((field) => `"${field}": ${format(record[field], inner, TALL.has(field))}`);
  return fields.some((field) => TALL.has(field)) ? `{${lines(items)}}` : `{ ${items.join(", ")} }`;
}

function isEmpty(value: unknown): boolean {
  return value === undefined || value === false || (Array.isArray(value) && !value.length);
}
