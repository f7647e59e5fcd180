import { EnumError } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import { labelOf } from "../../catalog/stored-column.js";
import { spelled } from "../../catalog/text/spelled.js";
import { tokenize } from "../../catalog/text/tokens.js";
import { bitsOf, maskOf } from "../../dialects/masks.js";
import type { SqlDialect, Stored } from "../../dialects/sql-dialect.js";
import { cannotCarryOver } from "./errors.js";
import { type Changing, outdated } from "./transition.js";

/** What a default of `value` becomes. */
export function followDefault(value: Stored, changing: Changing): Stored | null {
  if (!changing.column.set) return followValue(value, changing);
  const elements = typeof value === "number" ? bitsOf(value) : value.split(",").filter(Boolean);
  const followed = elements.flatMap((each) => followValue(each, changing) ?? []);
  if (typeof value === "number") return maskOf(followed);
  return changing.transition.members.filter((member) => followed.includes(member)).join(",");
}

function followValue(value: Stored, { column, transition }: Changing): Stored | null {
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
