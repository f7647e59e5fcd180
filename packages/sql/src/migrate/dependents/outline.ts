import { editedSlice, tokenize } from "../../catalog/text/tokens.js";
import { essentials } from "../../catalog/text/value-list.js";
import type { SqlDialect } from "../../dialects/sql-dialect.js";
import type { Use } from "./contents.js";

/** An expression without its parentheses, casts and collations, with `@` for each reference and `#` for each literal. */
export function outlineOf({ parts, references }: Use, sql: string, dialect: SqlDialect): string {
  const edits = references.map((reference) => ({ ...reference, text: " @ " }));
  const text = parts.map((part) => editedSlice(sql, part, edits)).join(" = ");
  return essentials(tokenize(text, dialect))
    .map((token) => (token.kind === "string" || token.kind === "number" ? "#" : token.text.toLowerCase()))
    .join(" ")
    .replace(/ collate \S+( \. \S+)?/g, "");
}
