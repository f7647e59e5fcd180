import { definitionError } from "../errors/definition-error.js";
import { quote } from "../errors/quote.js";
import { type CaseStyle, changeCase } from "../model/change-case.js";
import type { AnyEnum } from "../model/enum.js";
import { enumInfo } from "../model/enum-info.js";

/**
 * The names that a view would have with every `subset` undone, or `undefined` if a case function would have to spell them.
 * @example wholeNames(withCase(subset(Color, [Color.Red]), "upper_snake")) // ["RED", "GREEN"]
 * @throws EnumError `invalid_definition` when two names become one.
 */
export function wholeNames(e: AnyEnum): readonly string[] | undefined {
  const { view } = enumInfo(e);
  if (!view) return e.names;
  const whole = wholeNames(view.of);
  if (!whole || view.kind !== "withCase") return whole;
  if (whole.length === e.names.length) return e.names;
  if (view.style === "custom") return undefined;
  const names = whole.map((name) => changeCase(name, view.style as CaseStyle));
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name))
      throw definitionError(e.name, `two names would be spelled ${quote(name)}. Use another case style`);
    seen.add(name);
  }
  return names;
}
