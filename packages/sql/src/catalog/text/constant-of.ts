import type { SqlDialect, Stored } from "../../dialects/sql-dialect.js";
import { is, storedOf, tokenize } from "./tokens.js";
import { essentials } from "./value-list.js";

/** The value of a default that is one literal. */
export function constantOf(expression: string, integer: boolean, dialect: SqlDialect): Stored | undefined {
  const [token, ...rest] = essentials(tokenize(expression, dialect)).filter((each) => !is(each, "+"));
  if (!token || rest.length > 0 || is(token, "null")) return undefined;
  // SQLite reads a name in this place as a string.
  const bare = dialect.kind === "sqlite" && (token.kind === "name" || token.kind === "word");
  return storedOf(bare ? { ...token, kind: "string" } : token, integer);
}
