import { labelOf } from "../../catalog/stored-column.js";
import { is } from "../../catalog/text/tokens.js";
import { mysql } from "../../dialects/mysql.js";
import { movedSql, wavesOf } from "../change/waves.js";
import type { Step } from "../run/engine.js";
import { literalFor } from "./literals.js";
import type { MysqlTarget } from "./stages.js";

/** The UPDATEs that move a column's values. */
export function moveRows({ column, transition }: MysqlTarget): Step[] {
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
