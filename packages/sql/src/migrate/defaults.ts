import { EnumError, quote } from "@enumkit/core";
import type { Stored } from "../column/stored-codecs.js";
import type { SqlDialect } from "../dialects/sql-dialect.js";
import { cannotCarryOver } from "./errors.js";
import { labelOf } from "./stored-column.js";
import { spelled } from "./text/follow-renames.js";
import { is, storedOf, tokenize } from "./text/tokens.js";
import { essentials } from "./text/value-list.js";
import { type Changing, outdated } from "./transition.js";

/** The value of a default that is one literal. */
export function constantOf(expression: string, integer: boolean, dialect: SqlDialect): Stored | undefined {
  const [token, ...rest] = essentials(tokenize(expression, dialect)).filter((each) => !is(each, "+"));
  if (!token || rest.length > 0 || is(token, "null")) return undefined;
  // SQLite reads a name in this place as a string.
  const bare = dialect.kind === "sqlite" && (token.kind === "name" || token.kind === "word");
  return storedOf(bare ? { ...token, kind: "string" } : token, integer);
}

/** What a default of `value` becomes. */
export function followDefault(value: Stored, { column, transition }: Changing): Stored | null {
  const moved = transition.moves.get(value);
  if (moved !== undefined) return moved;
  if (!transition.removed.includes(value)) return value;
  const name = quote(transition.names.get(value) ?? value);
  throw new EnumError(
    "value_in_use",
    `Cannot remove ${name}: it is the default of ${labelOf(column)}. Say with \`remap\` which member takes its place.`,
  );
}

/** Refuses a default that computes its value from one that the change moves or removes. */
export function refuseComputedDefault(expression: string, { column, transition }: Changing, dialect: SqlDialect): void {
  if (spelled(tokenize(expression, dialect), outdated(transition)).length === 0) return;
  throw cannotCarryOver(
    [`the computed default of ${labelOf(column)}`],
    "Drop the default first, and set it again afterwards.",
  );
}
