import type { Stored } from "../../dialects/sql-dialect.js";
import { storedOf, type Token } from "./tokens.js";

/** Which of `values` occur as literals. */
export function spelled(tokens: readonly Token[], values: readonly Stored[]): Stored[] {
  return values.filter((value) => tokens.some((token) => storedOf(token, typeof value === "number") === value));
}
