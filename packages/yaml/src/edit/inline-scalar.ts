import { SCALAR_STYLE, type ScalarStyle } from "js-yaml";
import { print, stringNode } from "../write/string-node.js";

/** What an edit writes: a text, or the source of a scalar that takes no quotes, such as a number. */
export type Written = string | { readonly bare: string };

/** A scalar on one line, in `style` where that can hold it. `inFlow` is for a place inside brackets or braces. */
export function inlineScalar(value: Written, style: ScalarStyle, inFlow: boolean): string {
  if (typeof value !== "string") return value.bare;
  // Only double quotes can escape a line break or an invisible character.
  if (/[\p{Cc}\u2028\u2029\ufeff]/u.test(value)) return oneLine(value, SCALAR_STYLE.DOUBLE_QUOTED);
  const text = oneLine(value, style);
  // In flow style, YAML 1.1 readers also stop at a colon or a question mark, and a JSON comment is refused.
  return inFlow && text === value && /[,[\]{}:?]|\/[/*]/.test(value)
    ? oneLine(value, SCALAR_STYLE.SINGLE_QUOTED)
    : text;
}

function oneLine(value: string, style: ScalarStyle): string {
  return print([stringNode(value, style)]).slice(0, -1);
}
