import { changeCase } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import type { Place, Report } from "../../../report.js";
import { basicType, fits } from "../constants/basic-types.js";
import type { GoConstant } from "../syntax/go-file.js";

export interface Field {
  readonly name: string;
  readonly type: string;
}

/** The fields that a type's comment declares as `Name type`, `Name[type]` or `Name(type)`. Prose declares none. */
export function fieldsOf(comment: string, place: Place, report: Report): Field[] {
  const parts = comment.split(",").map((part) => part.trim());
  const fields = parts.map((part): Field | undefined => {
    const [, name, ...types] = /^([\p{L}_][\p{L}\p{N}_]*)(?:\s+([\w.]+)|\[([\w.]+)\]|\(([\w.]+)\))$/u.exec(part) ?? [];
    const type = types.find(Boolean) ?? "";
    return name && (basicType(type) || type === "time.Time") ? { name: changeCase(name, "camel"), type } : undefined;
  });
  const known = fields.filter((field) => field !== undefined);
  for (const [index, part] of parts.entries()) {
    const field = fields[index];
    if (!field && (known.length || /^\w+\[.+\]$/.test(part))) {
      report.warn(
        place,
        "invalid_data",
        `${quote(part)} is not a field of a type that goenums knows, so it is left out of the data.`,
      );
    } else if (field && known.find(({ name }) => name === field.name) !== field) {
      report.error(place, "invalid_data", `Two fields would both be named ${quote(field.name)}. Rename one.`);
    }
  }
  return known;
}

export function splitOutsideQuotes(text: string, separator: string): string[] {
  const parts = [""];
  let quoted = false;
  for (const char of text) {
    if (char === '"') quoted = !quoted;
    if (char === separator && !quoted) parts.push("");
    else parts[parts.length - 1] += char;
  }
  return parts;
}

export function unquote(text: string): string {
  return text.replace(/^"(.*)"$/s, "$1");
}

/** A member's values by field. When they do not match the fields, it gets none rather than shifted ones. */
export function dataOf(text: string, fields: readonly Field[], { name, place }: GoConstant, report: Report): unknown {
  const texts = text ? splitOutsideQuotes(text, ",").map((each) => unquote(each.trim())) : [];
  if (texts.length !== fields.length) {
    const counts = `${name} has ${texts.length} values for its type's ${fields.length} fields`;
    report.warn(place, "invalid_data", `${counts}, so it is generated without data.`);
    return undefined;
  }
  const entries = fields.map((field, index) => {
    const written = texts[index] as string;
    const value = parseValue(written, field.type);
    if (value === undefined) {
      report.error(
        place,
        "invalid_data",
        `The ${field.name} of ${name} is ${quote(written)}, which is not of type ${field.type}.`,
      );
    } else if (typeof value === "bigint") {
      report.warn(
        place,
        "unsafe_integer",
        `The ${field.name} of ${name} is beyond 2^53, so it is generated as a bigint.`,
      );
    }
    return [field.name, value];
  });
  return Object.fromEntries(entries);
}

function parseValue(text: string, type: string): unknown {
  if (type === "time.Duration") return milliseconds(text);
  if (type === "time.Time") return /^\d{4}-\d\d-\d\dT/.test(text) && !Number.isNaN(Date.parse(text)) ? text : undefined;
  const basic = basicType(type);
  if (basic?.kind === "bool")
    return /^(?:1|t|T|true|True|TRUE)$/.test(text) || (/^(?:0|f|F|false|False|FALSE)$/.test(text) ? false : undefined);
  if (basic?.kind === "float") {
    return /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text))
      ? Number(text)
      : undefined;
  }
  if (basic?.kind !== "integer") return text;
  if (!/^[-+]?\d+$/.test(text)) {
    const [, quoted, bare] = (type === "rune" || type === "byte" ? /^(?:'(.)'|(.))$/u.exec(text) : null) ?? [];
    return (quoted ?? bare)?.codePointAt(0);
  }
  const value = BigInt(text);
  return !fits(value, basic) ? undefined : Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

const NANOSECONDS_IN: Readonly<Record<string, number>> = {
  ns: 1,
  us: 1e3,
  µs: 1e3,
  μs: 1e3,
  ms: 1e6,
  s: 1e9,
  m: 6e10,
  h: 3.6e12,
};
const DURATION_PART = /(\d+(?:\.\d*)?|\.\d+)(ns|[uµμm]s|[smh])/gy;

/** A duration such as `1h30m`, in JavaScript's unit of time. */
function milliseconds(text: string): number | undefined {
  const unsigned = text.replace(/^[-+]/, "");
  if (unsigned === "0") return 0;
  if (!unsigned || unsigned.replace(DURATION_PART, "")) return undefined;
  let nanoseconds = 0;
  for (const [, amount, unit = ""] of unsigned.matchAll(DURATION_PART)) {
    nanoseconds += Math.round(Number(amount) * (NANOSECONDS_IN[unit] as number));
  }
  return (text.startsWith("-") ? -nanoseconds : nanoseconds) / 1e6;
}
