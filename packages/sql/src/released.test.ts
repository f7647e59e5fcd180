import { readFileSync } from "node:fs";
import { defineEnum } from "@enumkit/core";
import { databases } from "@enumkit/test-databases";
import { expect, test } from "vitest";
import { checkEnums, enumColumn } from "./index.js";
import { down, up } from "./testing/fixtures/release-0.1.0/migration.js";
import { scratchFor } from "./testing/scratch.js";

function mappingOf(codes: Record<string, number>) {
  const e = defineEnum("ServerStatus", Object.entries(codes).map(([name, code]) => ({ name, code })) as never);
  return {
    servers: { status: enumColumn(e, { storage: "native" }), wanted: enumColumn(e) },
    events: { status: enumColumn(e, { storage: "integer" }) },
  };
}

test.each(databases)("the columns and the migration file that 0.1.0 wrote still work on $name", async (database) => {
  const { db, run } = await scratchFor(database);
  const ddl = readFileSync(new URL(`testing/fixtures/release-0.1.0/${database.kind}.sql`, import.meta.url), "utf8");
  await run(...ddl.trim().split("\n"), "insert into servers (id) values (1)", "insert into events values (1, 3)");
  const rows = () => run("select s.status, wanted, e.status as code from servers s, events e");
  const first = mappingOf({ creating: 1, active: 2, deleting: 3, deleted: 4 });
  expect(await checkEnums(db, first)).toEqual([]);

  await up(db);
  expect(await checkEnums(db, mappingOf({ creating: 1, running: 2, paused: 5, deleted: 4 }))).toEqual([]);
  expect(await rows()).toEqual([{ status: "running", wanted: "deleted", code: 4 }]);

  await down(db);
  expect(await checkEnums(db, first)).toEqual([]);
  expect(await rows()).toEqual([{ status: "active", wanted: "deleted", code: 4 }]);
});
