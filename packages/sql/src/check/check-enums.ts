import { EnumError, enumInfo } from "@enumkit/core";
import { printable, quote } from "@enumkit/core/adapter";
import type { Kysely } from "kysely";
import { catalogFor } from "../catalog/catalog.js";
import { type CountRow, countSql, countsOf } from "../catalog/count-values.js";
import { type Session, withSession } from "../catalog/session.js";
import { labelOf, type StoredColumn } from "../catalog/stored-column.js";
import { columnSpec } from "../column/column-spec.js";
import type { AnyEnumColumn } from "../column/enum-column.js";
import { type AnyJsonColumn, isJsonColumn } from "../column/json-column.js";
import { type ColumnMapping, readMapping } from "../column/mapping.js";
import { type AnySetColumn, isSetColumn } from "../column/set-column.js";
import { listed } from "../messages.js";
import { checkDocument } from "./check-document.js";
import { compareCheck, compareLabels, compareSetStorage, compareStorage, type Finding } from "./compare-column.js";
import type { CheckEnumsOptions, EnumDrift } from "./enum-drift.js";
import { findUnmapped } from "./find-unmapped.js";
import { requireAllRows } from "./require-all-rows.js";

/**
 * Compares the enums of a `withEnums` mapping with the database, and returns what has drifted. It changes nothing,
 * and reads only the catalog unless `values` is set.
 *
 * @example
 * const drift = await checkEnums(db, { servers: { status } });
 * if (drift.length > 0) throw new Error(drift.map(({ message }) => message).join("\n"));
 *
 * @throws EnumError `invalid_mapping`, `invalid_option`, `unsupported_driver`, `database_error`
 */
export async function checkEnums<DB>(
  db: Kysely<DB>,
  mapping: ColumnMapping,
  options: CheckEnumsOptions = {},
): Promise<EnumDrift[]> {
  const tables = readMapping(mapping);
  const { values = false, unmapped = false, ...others } = options ?? {};
  const areSwitches = typeof values === "boolean" && typeof unmapped === "boolean";
  if (typeof options !== "object" || !areSwitches || Object.keys(others).length > 0) {
    throw new EnumError("invalid_option", "The options of checkEnums are { values: true } and { unmapped: true }.");
  }
  return withSession(db, (session) => {
    const catalog = catalogFor(session.dialect);
    return catalog.reading(session, async () => {
      const drift: EnumDrift[] = [];
      for (const { key, schema, name, columns, documents } of tables) {
        for (const [column, expected] of [...columns, ...documents]) {
          const actual = await catalog.readColumn(session, { schema, table: name, column });
          const findings: Finding[] = actual
            ? await compare(session, expected, actual, values)
            : [{ kind: "missing_column", message: `There is no column ${labelOf({ table: key, column })}.` }];
          drift.push(...findings.map(({ kind, ...details }) => ({ kind, table: key, column, ...details })));
        }
      }
      return unmapped ? [...drift, ...(await findUnmapped(session, tables))] : drift;
    });
  });
}

async function compare(
  session: Session,
  mapped: AnyEnumColumn | AnySetColumn | AnyJsonColumn,
  found: StoredColumn,
  values: boolean,
): Promise<Finding[]> {
  if (isJsonColumn(mapped)) return checkDocument(session, mapped, found, values);
  const { dialect } = session;
  const set = isSetColumn(mapped);
  const storage = set ? compareSetStorage(mapped, found, dialect) : compareStorage(mapped, found, dialect);
  if (storage.length > 0) return storage;
  // A set is compared bit by bit, or label by label. Without a CHECK, only the mapping says that an integer is a mask.
  const expected = set ? mapped["~enumkit/set-column"].element : mapped;
  const actual = { ...found, set };
  return [
    ...compareLabels(expected, actual, dialect),
    ...compareCheck(expected, actual, dialect),
    ...(values && !actual.view && !enumInfo(expected.enum).open ? await unknownValues(session, expected, actual) : []),
  ];
}

const reported = 100;

async function unknownValues(session: Session, expected: AnyEnumColumn, actual: StoredColumn): Promise<Finding[]> {
  requireAllRows(actual);
  const outside = [...columnSpec(expected).values];
  for (;;) {
    const rows = await session.query<CountRow>(countSql(actual, { outside }, reported, session.dialect));
    const counts = countsOf(rows, actual);
    // An alias decodes, and so may another letter case. Such values must not crowd out those that do not.
    const values = counts.filter(({ value }) => !expected.safeDecode(expected.array ? [value] : value).ok);
    const readable = counts.filter((each) => !values.includes(each) && !outside.includes(each.value));
    outside.push(...readable.map(({ value }) => value));
    if (rows.length === reported && readable.length > 0) continue;
    if (values.length === 0) return [];
    const found = listed(
      values.map(({ value, count }) => `${quote(value)} in ${count} ${count === 1 ? "row" : "rows"}`),
    );
    const message = `${labelOf(actual)} holds values that are not in ${printable(expected.enum.name)}: ${found}.`;
    return [{ kind: "unknown_values", values, message }];
  }
}
