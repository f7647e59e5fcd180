import { withEnums } from "@enumkit/sql";
import { databases } from "@enumkit/test-databases";
import { NO_MIGRATIONS } from "kysely/migration";
import { expect, it, onTestFinished, vi } from "vitest";
import { migratorFor } from "./migrator.js";
import { type Database, mapping } from "./schema.js";
import { upgrade } from "./upgrade.js";

it.each(databases)("migrates up and down on $name", async (database) => {
  const scratch = await database.open();
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => {
    log.mockRestore();
    return scratch.close();
  });
  const db = scratch.connect<Database>({ wrap: (dialect) => withEnums(dialect, mapping) });
  const rows = async (table: string) =>
    (await scratch.run(`select * from ${table} order by name`)).map(({ name, status }) => `${name} ${status}`);

  await upgrade(db);
  expect(log.mock.calls.join("\n")).toMatch(/Drift: .*"deleting".*move 1 from deleting to deleted.*left: 0$/s);
  await db.insertInto("servers").values({ name: "new" }).execute();
  expect(await rows("live_servers")).toEqual(["batch paused", "new running", "web running"]);

  expect((await migratorFor(db).migrateTo("1-create-servers")).error).toBeUndefined();
  expect(await rows("servers")).toEqual(["batch active", "new active", "old deleted", "web active"]);
  expect((await migratorFor(db).migrateTo(NO_MIGRATIONS)).error).toBeUndefined();
});
