import { mysql } from "../../dialects/mysql.js";
import type { Step } from "../engine.js";
import { labelOf } from "../stored-column.js";
import { is } from "../text/tokens.js";
import { movedSql, wavesOf } from "../waves.js";
import { literalFor } from "./read-column.js";
import type { Target } from "./stages.js";

/** The UPDATEs that move a column's values. */
export function moveRows({ column, transition }: Target): Step[] {
  const own = mysql.identifier(column.column);
  const literal = literalFor(column);
  // An ON UPDATE timestamp keeps its value only if it is assigned.
  const stamps = (column.source?.table.columns ?? [])
    .filter(({ tokens }) => tokens.some((token, at) => is(token, "on") && is(tokens[at + 1], "update")))
    .map(({ name }) => `, ${mysql.identifier(name)} = ${mysql.identifier(name)}`);
  // The test in WHERE can use an index, but goes by the collation. Under one that ignores case, CASE tells values apart.
  const compared = literal === mysql.literal ? column.valueSql : `${own} collate ${column.charset}_bin`;
  return wavesOf(transition).waves.map((wave) => ({
    description: `Move the values of ${labelOf(column)}`,
    sql: `update ${column.tableSql} set ${own} = ${movedSql(compared, wave, literal, own)}${stamps.join("")} where ${own} in (${[...wave.keys()].map(literal).join(", ")})`,
  }));
}
