import { type Kysely, sql } from "kysely";
import { checkSpec } from "../column/check-spec.js";
import { columnSpec, typeLabels } from "../column/column-spec.js";
import type { AnyEnumColumn } from "../column/enum-column.js";
import { type AnySetColumn, isSetColumn } from "../column/set-column.js";
import type { ColumnSpec } from "../column/storages/storage.js";
import { detectDialect } from "../dialects/detect-dialect.js";
import { databaseOfAdapter, guessDatabase } from "../dialects/guess-database.js";
import { type QualifiedName, splitName } from "../dialects/names.js";
import { postgres } from "../dialects/postgres.js";
import type { DialectName } from "../dialects/sql-dialect.js";
import { literalList, qualified } from "../dialects/sql-text.js";

/**
 * Creates the PostgreSQL type of a `native` column. For any other storage or database it changes nothing, so one
 * migration serves them all.
 * @example await createEnumType(db, status);
 * @throws EnumError `unsupported_name`, `unsupported_array`, `unsupported_dialect`
 */
export async function createEnumType<DB>(db: Kysely<DB>, column: AnyEnumColumn | AnySetColumn): Promise<void> {
  if (isSetColumn(column)) return;
  const dialect = detectDialect(db, await databaseOf(db, column));
  const spec = specIn(db, column);
  checkSpec(dialect, spec, column.enum.name);
  if (dialect !== postgres || !spec.type) return;
  const labels = [...typeLabels(column), ...(column.storedAliases ?? [])];
  checkSpec(dialect, { ...spec, values: labels }, column.enum.name);
  await sql.raw(`create type ${qualified(postgres, spec.type)} as enum (${literalList(postgres, labels)})`).execute(db);
}

/**
 * Drops the type that `createEnumType` made. PostgreSQL refuses while a column has it.
 * @example await dropEnumType(db, status);
 */
export async function dropEnumType<DB>(db: Kysely<DB>, column: AnyEnumColumn | AnySetColumn): Promise<void> {
  if (isSetColumn(column)) return;
  const type = typeIn(db, column);
  if (!type || (await databaseOf(db, column)) !== "postgres") return;
  await sql.raw(`drop type ${qualified(postgres, type)}`).execute(db);
}

/** The server is asked if a type is at stake, and Kysely's dialect does not say which database it is for. */
async function databaseOf<DB>(db: Kysely<DB>, { typeName }: AnyEnumColumn): Promise<DialectName> {
  const guess = guessDatabase(db);
  if (typeName === undefined || databaseOfAdapter(db)) return guess;
  try {
    const { rows } = await sql<{ version: string }>`select version() as version`.execute(db);
    return rows[0]?.version.startsWith("PostgreSQL") ? "postgres" : guess;
  } catch {
    // SQLite has no such function. Any other fault shows in the next statement.
    return guess;
  }
}

/** The column's spec, with its type in the schema of `db.withSchema` unless `typeName` has one. */
export function specIn<DB>(db: Kysely<DB>, column: AnyEnumColumn): ColumnSpec {
  return { ...columnSpec(column), type: typeIn(db, column) };
}

function typeIn<DB>(db: Kysely<DB>, { typeName }: AnyEnumColumn): QualifiedName | undefined {
  if (typeName === undefined) return undefined;
  const { schema, name } = splitName(typeName);
  return { schema: schema ?? db.schema.createType("probe").toOperationNode().name.schema?.name, name };
}
