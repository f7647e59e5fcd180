import { type CaseRules, changeFirst, title, toLower, toUpper } from "./go-strings.js";

// Each tool splits words in its own way: `V2Ssl` is `v2ssl` to klippa, `v2_ssl` to enumer and `v_2_ssl` to searKing.

const asciiUpper = (text: string): string => text.replace(/[a-z]/g, toUpper);
const asciiLower = (text: string): string => text.replace(/[A-Z]/g, toLower);

/** klippa knows only ASCII letters, starts no word after a digit, and leaves a last separator as it is. */
function klippaJoin(name: string, separator: string): string {
  return name.replace(/[-_\s]+(?=.)/g, separator).replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, separator);
}

export const klippaSnake = (name: string): string => asciiLower(klippaJoin(name, "_"));

/** These take a name that is in `klippaSnake` already. */
export const KLIPPA_CASES: CaseRules = new Map([
  ["snake", klippaSnake],
  ["upper_snake", (name) => asciiUpper(klippaJoin(name, "_"))],
  ["kebab", (name) => klippaJoin(name, "-")],
  ["upper_kebab", (name) => asciiUpper(klippaJoin(name, "-"))],
  ["camel", (name) => name.replace(/_+(.?)/gu, (_, letter) => asciiUpper(letter))],
  ["pascal", (name) => name.replace(/(?:_+|^)(.?)/gu, (_, letter) => asciiUpper(letter))],
]);

/** A capital starts a word after a small letter that is not the name's first, and before any small letter. */
function enumerJoin(name: string, separator: string): string {
  return name
    .replace(/^[^\p{L}\p{N}]+/u, "")
    .split(/[^\p{L}\p{N}]+|(?<=.\p{Ll})(?=\p{Lu})|(?=\p{Lu}(?!\p{Lu})\p{L})/u)
    .filter(Boolean)
    .join(separator);
}

const first = (name: string): string => [...name][0] ?? "";

export const ENUMER_CASES: CaseRules = new Map([
  ["noop", (name) => name],
  ["snake", (name) => toLower(enumerJoin(name, "_"))],
  ["snake-upper", (name) => toUpper(enumerJoin(name, "_"))],
  ["kebab", (name) => toLower(enumerJoin(name, "-"))],
  ["kebab-upper", (name) => toUpper(enumerJoin(name, "-"))],
  ["whitespace", (name) => toLower(enumerJoin(name, " "))],
  ["lower", toLower],
  ["upper", toUpper],
  ["title", title],
  ["title-lower", (name) => changeFirst(title(name), toLower)],
  ["first", first],
  ["first-upper", (name) => toUpper(first(name))],
  ["first-lower", (name) => toLower(first(name))],
]);

/** Any character and the small letters after it are a word. A leading `_` is the word `X`; a lone last one is a word too. */
function searkingWords(name: string): string[] {
  const words = name.replace(/^_/, "").match(/[^_]\p{Ll}*|(?<!_)_$/gu) ?? [];
  return name.startsWith("_") ? ["X", ...words] : words;
}

const upperCamel = (name: string): string =>
  searkingWords(name)
    .map((word) => changeFirst(word, toUpper))
    .join("");

export const SEARKING_CASES: CaseRules = new Map([
  ["nop", (name) => name],
  ["snake", (name) => toLower(searkingWords(name).join("_"))],
  ["kebab", (name) => toLower(searkingWords(name).join("-"))],
  ["dotted", (name) => toLower(searkingWords(name).join("."))],
  ["upper_camel", upperCamel],
  ["lower_camel", (name) => changeFirst(upperCamel(name), toLower)],
  ["lower", toLower],
  ["upper", toUpper],
]);
