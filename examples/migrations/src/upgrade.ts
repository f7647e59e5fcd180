import { checkEnums, planEnumMigration } from "@enumkit/sql";
import type { Kysely } from "kysely";
import type { MigrationResultSet } from "kysely/migration";
import { change } from "./migrations/4-remove-deleting.js";
import { migratorFor } from "./migrator.js";
import { type Database, mapping } from "./schema.js";

function report({ error, results = [] }: MigrationResultSet): void {
  if (error) throw error;
  for (const { migrationName } of results) console.log(`Ran ${migrationName}`);
}

/** Runs all migrations, and stops before the last to show the drift and the plan. */
export async function upgrade(db: Kysely<Database>): Promise<void> {
  const migrator = migratorFor(db);
  report(await migrator.migrateTo("3-rename-active"));
  for (const { message } of await checkEnums(db, mapping, { values: true })) console.log(`Drift: ${message}`);

  const { rows, tables, warnings } = await planEnumMigration(db, change);
  for (const { count, value, to } of rows) console.log(`Plan: move ${count} from ${value} to ${to}`);
  for (const { table, rewritten } of tables) console.log(`Plan: ${rewritten ? "rewrite" : "keep"} ${table}`);
  for (const { message } of warnings) console.log(`Warning: ${message}`);

  report(await migrator.migrateToLatest());
  console.log(`Differences left: ${(await checkEnums(db, mapping, { values: true })).length}`);
}
