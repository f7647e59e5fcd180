import { migrateEnum } from "@enumkit/sql";
import type { Kysely } from "kysely";

const columns = ["servers.status"];

export async function up(db: Kysely<unknown>): Promise<void> {
  const to = ["creating", "running", "paused", "deleting", "deleted"];
  await migrateEnum(db, { columns, to, rename: { active: "running" } });
}

export async function down(db: Kysely<unknown>): Promise<void> {
  const to = ["creating", "active", "paused", "deleting", "deleted"];
  await migrateEnum(db, { columns, to, rename: { running: "active" } });
}
