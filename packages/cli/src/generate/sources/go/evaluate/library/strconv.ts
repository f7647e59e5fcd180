import { fromBytes, toBytes } from "../../constants/value.js";
import {
  bytes,
  type Callable,
  expectKind,
  numberOf,
  type Package,
  Panic,
  string,
  textOf,
  type Value,
} from "../values.js";

const ESCAPES = new Map([...'\x07\b\f\n\r\t\v\\"'].map((char, index) => [char, 'abfnrtv\\"'[index]]));

/** `strconv.Quote`, from bytes to bytes. */
export function goQuote(text: string): string {
  const escaped = fromBytes(text).replace(/["\\]|[^\p{L}\p{M}\p{N}\p{P}\p{S} ]/gu, (char) => {
    const code = char.codePointAt(0) ?? 0;
    const hex = (width: number): string => code.toString(16).padStart(width, "0");
    if (ESCAPES.has(char)) return `\\${ESCAPES.get(char)}`;
    if (code < 0x80) return `\\x${hex(2)}`;
    return code < 0x10000 ? `\\u${hex(4)}` : `\\U${hex(8)}`;
  });
  return toBytes(`"${escaped}"`);
}

function formatInteger(value: Value, base: Value): Value {
  if (numberOf(base) < 2 || numberOf(base) > 36) throw new Panic();
  return string(expectKind(value, "integer").value.toString(numberOf(base)));
}

const quote: Callable = (text) => string(goQuote(textOf(text)));

export function appending(format: Callable): Callable {
  return (start, ...args) => bytes(textOf(start) + textOf(format(...args)));
}

export const STRCONV: Package = {
  Itoa: (value) => string(String(expectKind(value, "integer").value)),
  FormatInt: formatInteger,
  FormatUint: formatInteger,
  FormatBool: (value) => string(String(expectKind(value, "bool").value)),
  Quote: quote,
  AppendInt: appending(formatInteger),
  AppendUint: appending(formatInteger),
  AppendQuote: appending(quote),
};
