import type { MysqlColumn } from "../../../catalog/mysql/read-column.js";
import { textRows } from "../../../catalog/mysql/text-rows.js";
import type { Session } from "../../../catalog/session.js";
import { mysql } from "../../../dialects/mysql.js";
import { groupsOf } from "../../../lists.js";
import type { Moves } from "../../change/value-mapping.js";
import type { Batch } from "../../run/engine.js";
import { type Loops, loopsOf, noKey, timed } from "../../run/loops.js";
import { moving } from "../move-rows.js";

const { identifier } = mysql;

/** An ENUM, a SET and a BIT sort in another way than they compare, and a float does not survive a variable. */
const keyParts = `
  select s.index_name as \`key\`, s.column_name as name, concat(s.nullable = '' and s.sub_part is null and s.index_type = 'BTREE'
    and (select data_type not in ('enum', 'set', 'bit', 'float', 'double') from information_schema.columns
      where table_schema = ? and table_name = ? and column_name = s.column_name)) as usable
  from information_schema.statistics s where s.table_schema = ? and s.table_name = ? and s.non_unique = 0
  order by s.index_name <> 'PRIMARY', s.index_name, s.seq_in_index`;

type KeyPart = Record<"key" | "name" | "usable", string>;

/** Goes through the rows of one table in the order of a key. */
export async function batchesOf(session: Session, column: MysqlColumn, moves: Moves): Promise<Loops> {
  const table = [column.schema, column.tableName];
  const parts = await textRows<KeyPart>(session, keyParts, [...table, ...table]);
  const key = groupsOf(parts, (part) => part.key).find((each) =>
    each.every(({ name, usable }) => usable === "1" && name !== column.column),
  );
  if (!key) throw noKey(column);
  const names = key.map(({ name }) => identifier(name));
  const source = `${column.tableSql} force index (${identifier(key[0].key)})`;
  const { assignments, holdsAny } = moving(column, moves);
  const update = (range: string): string => `update ${source} set ${assignments} where ${range} and ${holdsAny}`;

  // The bounds stay in the server, in two sets of variables that take turns.
  const variables = (turn: number): string[] => names.map((_, at) => `@enumkit_key_${turn % 2}_${at}`);
  // A comparison of rows would not use the index.
  const compare = (strictly: ">" | "<", last: ">" | "<=", bound: readonly string[]): string =>
    names.reduceRight(
      (rest, name, at) =>
        rest
          ? `(${name} ${strictly} ${bound[at]} or ${name} = ${bound[at]} and ${rest})`
          : `${name} ${last} ${bound[at]}`,
      "",
    );
  const number = async (inside: Session, expression: string): Promise<number> =>
    Number((await textRows<{ n: string }>(inside, `select concat(${expression}) as n`))[0]?.n);

  const atTurn =
    (turn: number): Batch =>
    async (inside, size) => {
      const from = turn === 0 ? "true" : compare(">", ">", variables(turn - 1));
      const bound = variables(turn);
      await inside.query(
        `select ${names.join(", ")} into ${bound.join(", ")} from ${source} where ${from} order by ${names.join(", ")} limit ${size - 1}, 1`,
      );
      const isLast = (await number(inside, "row_count()")) !== 1;
      const range = isLast ? from : `${from} and ${compare("<", "<=", bound)}`;
      // To wait for one row while holding others could be a deadlock, which the server ends by failing the smaller side.
      const { took } = await timed(() =>
        inside.query(`set statement innodb_lock_wait_timeout = 0 for ${update(range)}`),
      );
      return { moved: await number(inside, "row_count()"), took, next: isLast ? undefined : atTurn(turn + 1) };
    };
  const sql = update(`(${names.join(", ")}) between … and …`);
  return loopsOf(column, sql, atTurn(0), `select 1 from ${column.tableSql} where ${holdsAny} limit 1`);
}
