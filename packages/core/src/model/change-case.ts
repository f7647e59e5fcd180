import { EnumError } from "../errors/enum-error.js";
import { quote } from "../errors/quote.js";

/** A way to spell names: one of eight styles, or a function from name to name. */
export type CaseStyle =
  | "snake"
  | "upper_snake"
  | "kebab"
  | "upper_kebab"
  | "camel"
  | "pascal"
  | "lower"
  | "upper"
  | ((name: string) => string);

/**
 * Between words: separators, a capital after a small letter, a word after a digit, and the last capital of an acronym.
 * It is text, since the Unicode tables of a literal are built on import.
 */
const BOUNDARY =
  "[-_ ]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=[\\p{Lu}\\p{N}])(?=\\p{Lu}\\p{Ll})|(?<=\\p{Ll}\\p{N}+)(?=\\p{Lu}{2})";

const capitalize = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

/**
 * Spells a name in another style. A name in which no letter has a case (`-1`, `1.10`) stays as it is.
 * @example changeCase("HTTPServer", "snake") // "http_server"
 * @throws EnumError `invalid_definition` for an unknown style.
 */
export function changeCase(name: string, style: CaseStyle): string {
  if (typeof style === "function") return style(name);
  const caseless = name.toUpperCase() === name.toLowerCase();
  const words = (caseless ? [name] : name.split(new RegExp(BOUNDARY, "u")))
    .filter(Boolean)
    .map((word) => word.toLowerCase());
  switch (style) {
    case "snake":
      return words.join("_");
    case "upper_snake":
      return words.join("_").toUpperCase();
    case "kebab":
      return words.join("-");
    case "upper_kebab":
      return words.join("-").toUpperCase();
    case "camel":
      return words.map((word, index) => (index ? capitalize(word) : word)).join("");
    case "pascal":
      return words.map(capitalize).join("");
    case "lower":
      return name.toLowerCase();
    case "upper":
      return name.toUpperCase();
    default:
      throw new EnumError(
        "invalid_definition",
        `${quote(style)} is not a case style. Use snake, upper_snake, kebab, upper_kebab, camel, pascal, lower, upper or a function.`,
      );
  }
}
