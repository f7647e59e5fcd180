import type { MysqlColumn } from "../../catalog/mysql/read-column.js";
import { hasLabels, labelOf } from "../../catalog/stored-column.js";
import { is } from "../../catalog/text/tokens.js";
import { mysql } from "../../dialects/mysql.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { movedBits } from "../change/moved-bits.js";
import type { Changing } from "../change/transition.js";
import type { Moves } from "../change/value-mapping.js";
import { movedSql, wavesOf } from "../change/waves.js";
import type { Step } from "../run/engine.js";
import { literalFor } from "./literals.js";

/** The UPDATEs that move a column's values. `labels` are those of a SET while they run. */
export function moveRows({ column, transition }: Changing<MysqlColumn>, labels: readonly Stored[] = []): Step[] {
  return wavesOf(transition).waves.map((wave) => {
    const { assignments, holdsAny } = moving(column, wave, labels);
    return {
      description: `Move the values of ${labelOf(column)}`,
      sql: `update ${column.tableSql} set ${assignments} where ${holdsAny}`,
    };
  });
}

/** What an UPDATE sets to make `moves`, and the test for a row that needs it. */
export function moving(
  column: MysqlColumn,
  moves: Moves,
  labels: readonly Stored[] = [],
): { assignments: string; holdsAny: string } {
  const own = mysql.identifier(column.column);
  const literal = literalFor(column);
  // An ON UPDATE timestamp keeps its value only if it is assigned.
  const stamps = (column.source?.table.columns ?? [])
    .filter(({ tokens }) => tokens.some((token, at) => is(token, "on") && is(tokens[at + 1], "update")))
    .map(({ name }) => `, ${mysql.identifier(name)} = ${mysql.identifier(name)}`);
  // The test in WHERE can use an index, but goes by the collation. Under one that ignores case, CASE tells values apart.
  const compared = literal === mysql.literal ? column.valueSql : `${own} collate ${column.charset}_bin`;
  const bitOf = (value: Stored): bigint => (hasLabels(column) ? 1n << BigInt(labels.indexOf(value)) : BigInt(value));
  const { moved, holdsAny } = column.set
    ? movedBits(`(${own} | 0)`, moves, bitOf)
    : {
        moved: movedSql(compared, moves, literal, own),
        holdsAny: `${own} in (${[...moves.keys()].map(literal).join(", ")})`,
      };
  return { assignments: `${own} = ${moved}${stamps.join("")}`, holdsAny };
}
