import { randomUUID } from "node:crypto";
import { PGlite } from "@electric-sql/pglite";
import { addEnumColumn, createEnumType, type EnumColumn, enumColumn, withEnums } from "@enumkit/sql";
import { Kysely, PGliteDialect, PostgresDialect, sql } from "kysely";
import pg from "pg";
import { Arch, RestartPolicy, ServerStatus, StorageType } from "./enums.js";

export const status = enumColumn(ServerStatus, { storage: "native" });
const arch = enumColumn(Arch, { storage: "integer" });
const storage = enumColumn(StorageType);
const restart = enumColumn(RestartPolicy);

export interface DB {
  servers: {
    id: string;
    name: string;
    status: EnumColumn<typeof status>;
    arch: EnumColumn<typeof arch>;
    storage: EnumColumn<typeof storage>;
  };
  services: { name: string; restart: EnumColumn<typeof restart> };
}

/** Runs `work` on empty tables, in a transaction that is rolled back, so that a server keeps nothing. */
export async function withTables<T>(url: string | undefined, work: (db: Kysely<DB>) => Promise<T>): Promise<T> {
  const dialect = url
    ? new PostgresDialect({ pool: new pg.Pool({ connectionString: url }) })
    : new PGliteDialect({ pglite: new PGlite() });
  const db = new Kysely<DB>({
    dialect: withEnums(dialect, { servers: { status, arch, storage }, services: { restart } }),
  });
  try {
    const transaction = await db.startTransaction().execute();
    try {
      await createTables(transaction);
      return await work(transaction);
    } finally {
      await transaction.rollback().execute();
    }
  } finally {
    await db.destroy();
  }
}

async function createTables(db: Kysely<DB>): Promise<void> {
  const schema = `inventory_${randomUUID()}`;
  await db.schema.createSchema(schema).execute();
  await sql`set local search_path to ${sql.id(schema)}`.execute(db);
  await createEnumType(db, status);
  await db.schema
    .createTable("servers")
    .addColumn("id", "text", (column) => column.notNull())
    .addColumn("name", "text", (column) => column.notNull())
    .$call(addEnumColumn(db, "status", status, { notNull: true }))
    .$call(addEnumColumn(db, "arch", arch, { notNull: true }))
    .$call(addEnumColumn(db, "storage", storage, { notNull: true }))
    .execute();
  await db.schema
    .createTable("services")
    .addColumn("name", "text", (column) => column.primaryKey())
    .$call(addEnumColumn(db, "restart", restart, { notNull: true }))
    .execute();
}
