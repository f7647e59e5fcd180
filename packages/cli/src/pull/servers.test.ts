import { checkEnums, withEnums } from "@enumkit/sql";
import { describe, expect, test } from "vitest";
import { compile } from "../testing/generated.js";
import { writeFiles } from "../testing/project.js";
import { pulling, SERVERS, serverProject } from "./testing/pulling.js";

const POSTGRES = [
  "create schema audit",
  "create type status as enum ('new', 'paid', 'sent')",
  "comment on type status is 'Where an order is. */'",
  "create type audit.status as enum ('seen')",
  "create type nothing as enum ()",
  "create domain size as text check (value in ('s', 'm'))",
  `create table orders (status status, history status[], size size, open_status status,
    constraint orders_open_status_enum check (open_status in ('new', 'paid')))`,
  "comment on table orders is 'What was bought.'",
  "comment on column orders.history is 'Oldest first.'",
  "create table audit.orders (status text)",
  "create table audit.events (status audit.status, about status)",
  "create view labels as select status::text as label from orders",
];

const MYSQL = [
  `create table orders (status enum('new', 'paid', 'why?', '😀') character set utf8mb4 collate utf8mb4_bin comment 'Where it is.',
    extras set('gift', 'fast'), size varchar(9), check (size in ('s', 'm')))`,
  "create view labels as select status as label, size from orders",
];

test("PostgreSQL's types, arrays, domains, schemas and comments, read through PGlite", async () => {
  const { folder, run, files, names } = pulling("");
  writeFiles(folder, {
    "db.mjs": `import { databases } from "@enumkit/test-databases";
const scratch = await databases[0].open();
await scratch.run(...${JSON.stringify(POSTGRES)});
export default scratch.db;`,
  });
  const { code, stderr } = await run("pull", "--db", "db.mjs", "--out", "out");
  expect([code, stderr]).toEqual([0, "warning: The type nothing has no label, so it is not generated. [empty_enum]\n"]);
  expect(names()).toEqual(["AuditStatus", "Size", "Status"]);
  expect(files()["status.ts"]).toContain("/** Where an order is. *\\/ */\nexport const Status");
  expect(files()["mapping.ts"]).toContain(`export const mapping = {
  "audit.events": {
    status: enumColumn(AuditStatus, { storage: "native", typeName: "audit.status" }),
    about: enumColumn(Status, { storage: "native", typeName: "status" }),
  },
  "audit.orders": {},
  labels: {
    label: enumColumn(Status, { storage: "text" }),
  },
  /** What was bought. */
  orders: {
    status: enumColumn(Status, { storage: "native", typeName: "status" }),
    /** Oldest first. */
    history: enumColumn(Status, { storage: "native", typeName: "status", array: true }),
    size: enumColumn(Size, { storage: "text" }),
    open_status: enumColumn(subset(Status, [Status.New, Status.Paid]), { storage: "native", typeName: "status" }),
  },
};`);
  expect(compile(folder, "typescript")).toBe("");
});

describe.each(SERVERS)("$name, by its URL", (server) => {
  const isPostgres = server.kind === "postgres";
  async function create() {
    const project = await serverProject(server);
    await project.scratch.run(...(isPostgres ? POSTGRES : MYSQL));
    return project;
  }

  test("the mapping has no drift, lacks nothing, and serves a query", async () => {
    const { pull, mapping: load, scratch } = await create();
    expect((await pull()).code).toBe(0);
    const mapping = await load();
    expect(await checkEnums(scratch.db, mapping, { unmapped: true })).toEqual([]);
    const db = scratch.connect({ wrap: (dialect) => withEnums(dialect, mapping) });
    const last = mapping.orders!.status!.enum.values.at(-1);
    await db.insertInto("orders").values({ status: last }).execute();
    expect(await db.selectFrom("labels").select("label").execute()).toEqual([{ label: isPostgres ? "sent" : "😀" }]);
  });

  test.runIf(isPostgres)("it needs no right to write, and --schema narrows it", async () => {
    const { url, folder, scratch, mapping, names } = await create();
    await scratch.run(`alter database ${new URL(url).pathname.slice(1)} set default_transaction_read_only = on`);
    const { pull } = pulling(url, folder);
    expect(await pull("--schema", "audit")).toMatchObject({ code: 0, stderr: "" });
    expect([names(), Object.keys(await mapping())]).toEqual([["AuditStatus", "Status"], ["audit.events"]]);
    expect((await pull("--schema", "audit,adit")).stderr).toContain('The schema "adit" does not exist');
  });
});
