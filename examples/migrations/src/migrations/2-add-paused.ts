import { migrateEnum } from "@enumkit/sql";
import { type Kysely, sql } from "kysely";

const columns = ["servers.status"];

export async function up(db: Kysely<unknown>): Promise<void> {
  // PostgreSQL would otherwise refuse the new label until the Migrator's transaction commits.
  await migrateEnum(db, { columns, to: ["creating", "active", "paused", "deleting", "deleted"], usableAtOnce: true });
  await sql`update servers set status = 'paused' where name = 'batch'`.execute(db);
}

export async function down(db: Kysely<unknown>): Promise<void> {
  await migrateEnum(db, { columns, to: ["creating", "active", "deleting", "deleted"], remap: { paused: "active" } });
}
