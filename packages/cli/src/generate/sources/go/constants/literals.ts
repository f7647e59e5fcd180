import { quote } from "@enumkit/core/adapter";
import { MOST_BITS, type Rational, rational, toBytes, Unknowable } from "./value.js";

/** An integer in any of Go's bases, with an optional sign. `undefined` for anything else. */
export function parseInteger(text: string): bigint | undefined {
  const found = /^([-+]?)(0x[\da-f]+|0b[01]+|0o?[0-7]+|0|[1-9]\d*)$/i.exec(text.replace(/(?<=\w)_(?=\w)/g, ""));
  if (!found) return undefined;
  const size = BigInt((found[2] as string).replace(/^0(?=\d)/, "0o"));
  return found[1] === "-" ? -size : size;
}

export function floatLiteral(text: string): Rational {
  const plain = text.replaceAll("_", "").toLowerCase();
  const isHex = plain.startsWith("0x");
  const [mantissa = "", exponent = "0"] = plain.split(isHex ? "p" : "e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  const power = BigInt(exponent) - BigInt(fraction.length * (isHex ? 4 : 1));
  if (power > MOST_BITS || power < -MOST_BITS) throw new Unknowable("it is too large");
  const [digits, base] = [BigInt(whole + fraction), isHex ? 2n : 10n];
  return power < 0n ? rational(digits, base ** -power, true) : rational(digits * base ** power, 1n, true);
}

const SIMPLE_ESCAPES = new Map([..."abfnrtv\\'\""].map((char, index) => [char, "\x07\b\f\n\r\t\v\\'\""[index]]));

/** The bytes of a quoted or raw string. */
export function stringLiteral(text: string): string {
  const bytes = toBytes(text.slice(1, -1));
  if (text.startsWith("`")) return bytes;
  return bytes.replace(/\\(x[\da-fA-F]{2}|[0-3][0-7]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/g, (whole, body: string) => {
    const simple = SIMPLE_ESCAPES.get(body);
    if (simple) return simple;
    const code = /^\d/.test(body) ? Number.parseInt(body, 8) : Number.parseInt(body.slice(1), 16);
    if (body.length < 3 || !isCodePoint(code)) throw new Unknowable(`${quote(whole)} is not an escape`);
    return /^u/i.test(body) ? toBytes(String.fromCodePoint(code)) : String.fromCharCode(code);
  });
}

export function runeLiteral(text: string): bigint {
  const bytes = stringLiteral(text);
  // One byte stands for itself, also above 127: '\xff' is 255.
  return BigInt((bytes.length === 1 ? bytes : Buffer.from(bytes, "latin1").toString()).codePointAt(0) ?? 0);
}

export function isCodePoint(code: number): boolean {
  return code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}
