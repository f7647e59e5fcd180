import { mysql } from "../../dialects/mysql.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { qualified } from "../../dialects/sql-text.js";
import { type Session, unsupportedDriver } from "../session.js";
import type { ColumnName } from "../stored-column.js";
import { tokenize } from "../text/tokens.js";
import { readMysqlColumn } from "./read-column.js";
import { isMariaDb } from "./server.js";
import { textRows } from "./text-rows.js";

/**
 * The `count` labels of an ENUM or a SET, where `information_schema` may misprint them.
 * @throws EnumError `database_error`, `unsupported_driver`
 */
export async function exactLabels(
  session: Session,
  name: ColumnName,
  isSet: boolean,
  count: number,
): Promise<readonly Stored[]> {
  const labels = isMariaDb(session)
    ? await labelsOf(session, name, isSet, count)
    : (await readMysqlColumn(session, name))?.values;
  if (labels?.length === count) return labels;
  throw unsupportedDriver("does not give the labels' true text");
}

/** A variable of the column's type takes each label by its number. Unlike a temporary table, it needs no right to write. */
async function labelsOf(session: Session, name: ColumnName, isSet: boolean, count: number): Promise<string[]> {
  const column = `${qualified(mysql, { schema: name.schema, name: name.table })}.${mysql.identifier(name.column)}`;
  await session.query(`begin not atomic
    declare label type of ${column};
    set @enumkit_labels = '';
    for place in 1 .. ${count} do
      set label = ${isSet ? "1 << (place - 1)" : "place"};
      set @enumkit_labels = concat(@enumkit_labels, ' x''', hex(convert(label using utf8mb4)), '''');
    end for;
  end`);
  const [row] = await textRows<{ labels: string | null }>(session, "select @enumkit_labels as labels");
  return tokenize(row?.labels ?? "", mysql).map(({ text }) => text);
}
