import fs from "node:fs/promises";
import path from "node:path";
import { packedCodec } from "@enumkit/binary";
import type { Finding } from "@enumkit/cli";
import { loadFile, saveFile } from "@enumkit/core/node";
import { addEnumColumn, checkEnums, createEnumType, type EnumMapping, withEnums } from "@enumkit/sql";
import { databases, reportServers } from "@enumkit/test-databases";
import { yamlCodec } from "@enumkit/yaml";
import { FileMigrationProvider, Migrator } from "kysely/migration";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { Project } from "./project.js";
import * as careless from "./releases/careless.js";
import * as first from "./releases/first.js";
import * as second from "./releases/second.js";
import { schemaOf } from "./testing/schema-of.js";

reportServers();

// One project goes through these tests in order. The commands never see a database, so they run once for all of them.
const project = new Project();
afterAll(() => project.remove());

const [Old, New] = [first.ServerStatus, second.ServerStatus];
const stored = [Old.Creating, Old.Active, Old.Deleting, Old.Deleted];
const migrated = [New.Creating, New.Running, New.Deleted, New.Deleted];
const [yamlFile, bytesFile] = [project.path("alerts.yaml"), project.path("history.bin")];

function check() {
  const { code, stdout } = project.enumkit("check src/enums.ts --format json");
  const { findings, unmigrated } = JSON.parse(stdout);
  return { code, unmigrated, findings: findings.map(({ kind, member }: Finding) => `${kind} ${member}`).sort() };
}

test("the first release is locked, and stores every member in a YAML file and in packed bytes", async () => {
  project.switchTo("first");
  expect(project.enumkit("lock src/enums.ts").code).toBe(0);
  expect(check()).toEqual({ code: 0, findings: [], unmigrated: [] });
  await saveFile(yamlFile, yamlCodec({ watch: [Old] }), { watch: stored });
  await fs.writeFile(bytesFile, packedCodec(Old).encode(stored));
});

test("check reports a rename, an addition and a removal, and the old data is indeed refused", async () => {
  project.switchTo("careless");
  expect(check()).toEqual({
    code: 1,
    findings: ["member_added paused", "member_removed deleting", "renamed_without_alias running"],
    unmigrated: ["events.status", "servers.status", "servers.wanted"],
  });
  expect(project.enumkit("lock src/enums.ts").code).toBe(1);
  await expect(loadFile(yamlFile, yamlCodec({ watch: [careless.ServerStatus] }))).rejects.toMatchObject({
    issues: [{ input: "active" }, { input: "deleting" }],
  });
  const bytes = await fs.readFile(bytesFile);
  expect(() => packedCodec(careless.ServerStatus).decode(bytes)).toThrow('"active"');
});

test("an alias makes the rename safe, and the migration is written once the removed member's rows have a place", async () => {
  project.switchTo("second");
  expect(check()).toMatchObject({
    code: 1,
    findings: [
      "alias_added deleted",
      "member_added paused",
      "member_removed deleting",
      "name_moved deleted",
      "renamed running",
    ],
  });
  const [migration, remap] = ["migration src/enums.ts --out migrations", "--remap ServerStatus.deleting=deleted"];
  expect(project.enumkit(migration)).toMatchObject({ code: 1, stderr: expect.stringContaining(remap) });
  expect(await fs.readdir(project.folder)).not.toContain("migrations");
  expect(project.enumkit(`${migration} ${remap}`)).toMatchObject({ code: 0, stderr: "" });
  expect(project.enumkit("lock src/enums.ts --allow-breaking").code).toBe(0);
  expect(check()).toEqual({ code: 0, findings: [], unmigrated: [] });
});

test("the old YAML and the old bytes read as the right members", async () => {
  expect(await loadFile(yamlFile, yamlCodec({ watch: [New] }))).toEqual({ watch: migrated });
  expect(packedCodec(New).decode(await fs.readFile(bytesFile))).toEqual(migrated);
});

test.each(databases)(
  "on $name, up carries the first release's rows over, and down restores its schema",
  async (database) => {
    const scratch = await database.open();
    onTestFinished(scratch.close);
    const { db } = scratch;
    const connect = (mapping: EnumMapping) => scratch.connect({ wrap: (dialect) => withEnums(dialect, mapping) });
    const [oldApp, newApp] = [connect(first.mapping), connect(second.mapping)];

    const expectRows = async (app: typeof db, members: unknown[]) => {
      expect(await app.selectFrom("servers").select(["status", "wanted"]).orderBy("id").execute()).toEqual(
        members.map((member) => ({ status: member, wanted: member })),
      );
      expect(await app.selectFrom("events").select("status").orderBy("id").execute()).toEqual(
        members.map((status) => ({ status })),
      );
    };

    const { servers, events } = first.mapping;
    await createEnumType(db, servers.status);
    await db.schema
      .createTable("servers")
      .addColumn("id", "integer", (column) => column.primaryKey())
      .$call(addEnumColumn(db, "status", servers.status, { notNull: true, default: Old.Active }))
      .$call(addEnumColumn(db, "wanted", servers.wanted, { default: Old.Active }))
      .execute();
    await db.schema.createIndex("servers_status").on("servers").column("status").execute();
    await db.schema
      .createTable("events")
      .addColumn("id", "integer", (column) => column.primaryKey())
      .$call(addEnumColumn(db, "status", events.status, { notNull: true }))
      .execute();
    const firstSchema = await schemaOf(scratch, database.kind);

    await oldApp
      .insertInto("servers")
      .values(stored.map((status, id) => ({ id, status, wanted: status })))
      .execute();
    await oldApp
      .insertInto("events")
      .values(stored.map((status, id) => ({ id, status })))
      .execute();

    const migrationFolder = project.path("migrations");
    const provider = new FileMigrationProvider({ fs, path, migrationFolder, import: (file) => import(file) });
    const migrator = new Migrator({ db, provider });
    const succeeded = (direction: string) => ({ results: [expect.objectContaining({ direction, status: "Success" })] });
    expect(await checkEnums(db, second.mapping)).not.toEqual([]);
    expect(await migrator.migrateToLatest()).toEqual(succeeded("Up"));
    expect(await checkEnums(db, second.mapping, { values: true })).toEqual([]);
    expect(await schemaOf(scratch, database.kind)).not.toEqual(firstSchema);

    await expectRows(newApp, migrated);

    // While a row holds the new member, `down` is refused and changes nothing.
    await newApp.insertInto("events").values({ id: 9, status: New.Paused }).execute();
    expect((await migrator.migrateDown()).error).toMatchObject({ code: "value_in_use" });
    expect(await checkEnums(db, second.mapping, { values: true })).toEqual([]);
    await newApp.deleteFrom("events").where("status", "=", New.Paused).execute();

    expect(await migrator.migrateDown()).toEqual(succeeded("Down"));
    expect(await schemaOf(scratch, database.kind)).toEqual(firstSchema);
    expect(await checkEnums(db, first.mapping, { values: true })).toEqual([]);
    await expectRows(oldApp, [Old.Creating, Old.Active, Old.Deleted, Old.Deleted]);
  },
);
