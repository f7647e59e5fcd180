import { parse } from "postgres-array";
import type { Stored } from "../../dialects/sql-dialect.js";
import { storedOf, type Token } from "./tokens.js";

/** Which of `values` occur as literals, also inside the text of an array. */
export function spelled(tokens: readonly Token[], values: readonly Stored[]): Stored[] {
  const literals = tokens.flatMap((token) =>
    token.kind === "string" && /^\{.*\}$/s.test(token.text) ? [token, ...elementsOf(token)] : [token],
  );
  return values.filter((value) => literals.some((token) => storedOf(token, typeof value === "number") === value));
}

function elementsOf(array: Token): Token[] {
  try {
    // A person may have put spaces after the commas.
    const elements: unknown[] = parse(array.text.replaceAll(", ", ",")).flat(6);
    return elements.flatMap((text) => (typeof text === "string" ? { ...array, text } : []));
  } catch {
    return [];
  }
}
