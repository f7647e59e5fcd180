import { defineEnum } from "@enumkit/core";
import { addEnumColumn, createEnumType, dropEnumType, enumColumn } from "@enumkit/sql";
import { type Kysely, sql } from "kysely";

// Declared here, not imported: a new database must start with the members that the later migrations expect.
const ServerStatus = defineEnum("ServerStatus", ["creating", "active", "deleting", "deleted"]);
const status = enumColumn(ServerStatus, { storage: "native" });

export async function up(db: Kysely<unknown>): Promise<void> {
  await createEnumType(db, status);
  await db.schema
    .createTable("servers")
    .addColumn("name", "varchar(40)", (column) => column.primaryKey())
    .$call(addEnumColumn(db, "status", status, { notNull: true, default: ServerStatus.Active }))
    .execute();
  await sql`create view live_servers as select name, status from servers where status <> 'deleted'`.execute(db);
  await sql`insert into servers values ('web', 'active'), ('batch', 'active'), ('old', 'deleting')`.execute(db);
}

export async function down(db: Kysely<unknown>): Promise<void> {
  await db.schema.dropView("live_servers").execute();
  await db.schema.dropTable("servers").execute();
  await dropEnumType(db, status);
}
