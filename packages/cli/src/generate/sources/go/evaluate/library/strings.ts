import { fromBytes, toBytes } from "../../constants/value.js";
import { title, toLower, toUpper, trimPrefix } from "../../tools/go-strings.js";
import {
  bool,
  bytes,
  type Callable,
  integer,
  itemsOf,
  numberOf,
  type Package,
  Panic,
  results,
  slice,
  string,
  textOf,
  type Value,
  withinLimit,
} from "../values.js";

/** A function of texts, each read as characters. */
function ofTexts(compute: (...texts: string[]) => string | boolean | string[]): Callable {
  return (...args) => {
    const result = compute(...args.map(charactersOf));
    if (typeof result === "boolean") return bool(result);
    if (typeof result === "string") return string(toBytes(result));
    return slice(result.map(toBytes).map(string), string(""));
  };
}

const charactersOf = (value: Value): string => fromBytes(textOf(value));
const trimLeft = (text: string, set: string): string => [...text].slice(leading([...text], set)).join("");
const trimRight = (text: string, set: string): string =>
  [...text].slice(0, [...text].length - leading([...text].reverse(), set)).join("");
const trimSuffix = (text: string, end: string): string =>
  text.endsWith(end) ? text.slice(0, text.length - end.length) : text;

function leading(chars: readonly string[], set: string): number {
  const index = chars.findIndex((char) => ![...set].includes(char));
  return index < 0 ? chars.length : index;
}

function replace(text: string, old: string, by: string, limit: number): string {
  const parts = old ? text.split(old) : ["", ...text, ""];
  withinLimit({ length: parts.length * by.length });
  if (limit < 0 || limit >= parts.length - 1) return parts.join(by);
  return `${parts.slice(0, limit + 1).join(by)}${old}${parts.slice(limit + 1).join(old)}`;
}

export const STRINGS: Package = {
  ToLower: ofTexts(toLower),
  ToUpper: ofTexts(toUpper),
  Title: ofTexts(title),
  TrimPrefix: ofTexts(trimPrefix),
  TrimSuffix: ofTexts(trimSuffix),
  TrimLeft: ofTexts(trimLeft),
  TrimRight: ofTexts(trimRight),
  Trim: ofTexts((text, set) => trimRight(trimLeft(text, set), set)),
  TrimSpace: ofTexts((text) => text.replace(/^\p{White_Space}+|\p{White_Space}+$/gu, "")),
  HasPrefix: ofTexts((text, start) => text.startsWith(start)),
  HasSuffix: ofTexts((text, end) => text.endsWith(end)),
  Contains: ofTexts((text, part) => text.includes(part)),
  EqualFold: ofTexts((a, b) => toLower(toUpper(a)) === toLower(toUpper(b))),
  Split: ofTexts((text, separator) => (separator ? text.split(separator) : [...text])),
  Fields: ofTexts((text) => text.split(/\p{White_Space}+/u).filter(Boolean)),
  ReplaceAll: ofTexts((text, old, by) => replace(text, old, by, -1)),
  Replace: (text, old, by, limit) => ofTexts((a, b, c) => replace(a, b, c, numberOf(limit)))(text, old, by),
  Index: (text, part) => integer(textOf(text).indexOf(textOf(part))),
  LastIndex: (text, part) => integer(textOf(text).lastIndexOf(textOf(part))),
  Join(list, separator) {
    const parts = itemsOf(list).map(textOf);
    withinLimit({ length: parts.reduce((sum, part) => sum + part.length + textOf(separator).length, 0) });
    return string(parts.join(textOf(separator)));
  },
  Repeat(text, times) {
    if (numberOf(times) < 0) throw new Panic();
    withinLimit({ length: textOf(text).length * numberOf(times) });
    return string(textOf(text).repeat(numberOf(times)));
  },
  Cut(whole, separator) {
    const [text, { length }] = [textOf(whole), textOf(separator)];
    const at = text.indexOf(textOf(separator));
    if (at < 0) return results(string(text), string(""), bool(false));
    return results(string(text.slice(0, at)), string(text.slice(at + length)), bool(true));
  },
};

/** The functions of `bytes` that do to a `[]byte` what those of `strings` do to a string. */
export function stringsOnBytes(): Package {
  const names = ["ToLower", "ToUpper", "Trim", "TrimPrefix", "TrimSuffix", "TrimSpace", "ReplaceAll", "Join"];
  return Object.fromEntries(names.map((name) => [name, (...args: Value[]) => bytes(textOf(STRINGS[name]?.(...args)))]));
}
