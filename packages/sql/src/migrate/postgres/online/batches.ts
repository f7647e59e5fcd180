import { catalog } from "../../../catalog/postgres/query-catalog.js";
import type { PostgresColumn } from "../../../catalog/postgres/read-column.js";
import type { Session } from "../../../catalog/session.js";
import { postgres } from "../../../dialects/postgres.js";
import { literalList } from "../../../dialects/sql-text.js";
import type { Moves } from "../../change/value-mapping.js";
import type { Batch } from "../../run/engine.js";
import { type Loops, loopsOf, noKey, timed } from "../../run/loops.js";
import { moving } from "../row-steps.js";

const { identifier, literal } = postgres;

/** The primary key first. A key that holds the changing column would move its rows along. */
const keys = `
  select array(
    select attname from unnest(indkey::int2[]) with ordinality k(position, place)
    join pg_attribute on (attrelid, attnum) = (indrelid, position) where place <= indnkeyatts order by place
  ) as names
  from pg_index where indrelid = $1::text::oid and indisunique and indisvalid and indpred is null and indexprs is null
    and not exists (
      select from pg_attribute where attrelid = indrelid and attnum = any ((indkey::int2[])[0:indnkeyatts - 1])
        and (not attnotnull or attnum = $2::text::int2)
    )
  order by indisprimary desc, indnkeyatts, indexrelid limit 1`;

/** Goes through the rows of one table in the order of a key. */
export async function batchesOf(session: Session, column: PostgresColumn, moves: Moves): Promise<Loops> {
  const [key] = await catalog<{ names: string[] }>(session, keys, column.relation, String(column.position));
  if (!key) throw noKey(column);
  const names = key.names.map((name) => `t.${identifier(name)}`);
  const table = `only ${column.tableSql} t`;
  const { moved, holdsAny } = movingRows(column, moves);
  // IS TRUE leaves only the key's index to choose. One on the column would be read whole by each batch.
  const update = (range: string): string =>
    `update ${table} set ${identifier(column.column)} = ${moved} where ${range} and (${holdsAny}) is true`;
  const compare = (operator: string, bound: readonly string[] | undefined): string =>
    bound ? `(${names.join(", ")}) ${operator} (${bound.map(literal).join(", ")})` : "true";

  const after =
    (from: readonly string[] | undefined): Batch =>
    async (inside, size) => {
      const bound = `select ${names.map((name, at) => `${name} as k${at}`).join(", ")} from ${table}
        where ${compare(">", from)} order by ${names.join(", ")} offset ${size - 1} limit 1`;
      const texts = names.map((_, at) => `k${at}::text`).join(", ");
      const [last] = await catalog<{ key: string[] }>(inside, `select array[${texts}] as key from (${bound}) bound`);
      const counted = `with moved as (${update(`${compare(">", from)} and ${compare("<=", last?.key)}`)} returning 1) select count(*)::text as moved from moved`;
      const { result, took } = await timed(() => inside.query<{ moved: string }>(counted));
      return { moved: Number(result[0]?.moved), took, next: last && after(last.key) };
    };
  const sql = update(`(${names.join(", ")}) between … and …`);
  return loopsOf(column, sql, after(undefined), `select 1 from ${table} where ${holdsAny} limit 1`);
}

/** Labels are committed before the first batch, so they can be compared as they are. A cast of each row to text is far slower. */
function movingRows(column: PostgresColumn, moves: Moves): ReturnType<typeof moving> {
  const asText = moving(column, moves);
  const { enumType, baseType, array } = column;
  if (!enumType) return asText;
  const labels = [...moves.keys()].filter((old) => enumType.labels.includes(String(old)));
  const list = `array[${literalList(postgres, labels)}]::${baseType}${array ? "" : "[]"}`;
  const own = `${identifier(column.column)}::${baseType}`;
  return { moved: `(${asText.moved})::${baseType}`, holdsAny: array ? `${own} && ${list}` : `${own} = any (${list})` };
}
