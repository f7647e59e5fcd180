import { type AnyEnum, fromEnum, type Value, withCase } from "@enumkit/core";
import type { Scratch, TestDatabase } from "@enumkit/test-databases";
import { CamelCasePlugin, type Kysely, type SelectQueryBuilder, sql } from "kysely";
import * as mysqlJson from "kysely/helpers/mysql";
import * as postgresJson from "kysely/helpers/postgres";
import * as sqliteJson from "kysely/helpers/sqlite";
import { afterAll, beforeAll, beforeEach } from "vitest";
import { addEnumColumn, createEnumType, enumColumn, type Storage, withEnums } from "../index.js";
import { Job, Status } from "./enums.js";

enum NumericStatus {
  Creating = 2,
  Active = 0,
  Paused = 1,
}
const Numeric = fromEnum("ServerStatus", NumericStatus, { case: "snake" });

/** One way to store `servers.status`. */
export interface Form {
  readonly title: string;
  readonly storage: Storage;
  readonly e: AnyEnum & Record<"Creating" | "Active" | "Paused", Value>;
  /** What the database must hold for Creating, Active and Paused. */
  readonly stored: readonly [Value, Value, Value];
  readonly converts: boolean;
}

const names = ["creating", "active", "paused"] as const;
export const TEXT: Form = { title: "text", storage: "text", e: Status, stored: names, converts: false };
export const NATIVE: Form = { ...TEXT, title: "native", storage: "native" };
export const INTEGER: Form = { title: "integer", storage: "integer", e: Status, stored: [2, 0, 1], converts: true };
export const FORMS: readonly Form[] = [
  TEXT,
  NATIVE,
  INTEGER,
  { title: "numeric enum as text", storage: "text", e: Numeric, stored: names, converts: true },
  { title: "numeric enum as native", storage: "native", e: Numeric, stored: names, converts: true },
  {
    title: "withCase as text",
    storage: "text",
    e: withCase(Status, "upper"),
    stored: ["CREATING", "ACTIVE", "PAUSED"],
    converts: true,
  },
];

// biome-ignore lint/suspicious/noExplicitAny: the type tests hold the types; these also run what would not compile
export type Untyped = any;

/** Servers, their jobs, and notes whose `status` is ordinary text. */
export interface Fleet extends Pick<Scratch, "run" | "connect"> {
  /** Through `withEnums`, under CamelCasePlugin. */
  readonly db: Kysely<Untyped>;
  /** The statements that `db` has sent during this test. */
  readonly sent: string[];
  /** What `servers.status` holds, by id. */
  statuses(): Promise<unknown[]>;
}

export function columnsFor({ e, storage }: Form) {
  const status = enumColumn(e, { storage });
  const job = enumColumn(Job, { storage });
  return { status, job, mapping: { servers: { status, prev_status: status }, jobs: { status: job } } };
}

/** Makes the tables once for the suite around it, and fills them anew for each test. */
export function useFleet(database: TestDatabase, form: Form): Fleet {
  const { status, job, mapping } = columnsFor(form);
  const [creating, active, paused] = form.stored;
  const jobs = form.storage === "integer" ? [0, 1, 2] : ["queued", "active", "done"];
  const sent: string[] = [];
  let scratch: Scratch;
  let db: Kysely<Untyped>;

  beforeAll(async () => {
    scratch = await database.open();
    const plain = scratch.db;
    const table = (name: string) => plain.schema.createTable(name).addColumn("id", "integer", (id) => id.primaryKey());
    for (const column of [status, job]) await createEnumType(plain, column);
    await table("servers")
      .$call(addEnumColumn(plain, "status", status, { notNull: true, default: form.e.Creating }))
      .$call(addEnumColumn(plain, "prev_status", status))
      .execute();
    await table("jobs")
      .addColumn("server_id", "integer")
      .$call(addEnumColumn(plain, "status", job))
      .execute();
    await table("notes").addColumn("server_id", "integer").addColumn("status", "varchar(20)").execute();
    db = scratch.connect({
      wrap: (dialect) => withEnums(dialect, mapping),
      plugins: [new CamelCasePlugin()],
      log: ({ query }) => void sent.push(query.sql),
    });
  });
  beforeEach(async () => {
    sent.length = 0;
    const rows = {
      servers: [
        { id: 1, status: active, prev_status: creating },
        { id: 2, status: paused, prev_status: active },
        { id: 3, status: creating, prev_status: null },
        { id: 4, status: active, prev_status: active },
      ],
      jobs: jobs.map((status, index) => ({ id: index + 1, server_id: index < 2 ? 1 : 2, status })),
      notes: [
        { id: 1, server_id: 1, status: "draft" },
        { id: 2, server_id: 2, status: "active" },
      ],
    };
    for (const [table, values] of Object.entries(rows)) {
      await scratch.db.deleteFrom(table).execute();
      await scratch.db.insertInto(table).values(values).execute();
    }
  });
  afterAll(() => scratch?.close());

  return {
    get db() {
      return db;
    },
    sent,
    run: (...statements) => scratch.run(...statements),
    connect: (options) => scratch.connect(options),
    statuses: async () => (await scratch.run("select status from servers order by id")).map((row) => row.status),
  };
}

/** The values of the first column, which holds ids, in order. */
export async function ids(query: SelectQueryBuilder<Untyped, Untyped, Untyped>): Promise<unknown[]> {
  return (await query.orderBy(sql.lit(1)).execute()).map((row) => Object.values(row)[0]);
}

export const JSON_HELPERS = { postgres: postgresJson, mysql: mysqlJson, sqlite: sqliteJson };

/** SQLite returns JSON as text. */
export function parsed(value: unknown): Untyped {
  return typeof value === "string" ? JSON.parse(value) : value;
}
