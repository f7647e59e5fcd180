import { defineEnum } from "@enumkit/core";
import { databases } from "@enumkit/test-databases";
import { describe, expect, it } from "vitest";
import { enumColumn } from "../column/enum-column.js";
import type { EnumMapping } from "../column/mapping.js";
import { Job } from "../testing/enums.js";
import { scratchFor } from "../testing/scratch.js";
import { checkEnums } from "./check-enums.js";

const size = enumColumn(defineEnum("Size", ["s", "m"]));
const job = enumColumn(Job, { storage: "integer" });

describe.each(databases)("$name", (database) => {
  async function create(...statements: string[]) {
    const { db, run } = await scratchFor(database);
    await run(
      `create table tasks (job integer check (job in (0, 1, 2)), size varchar(9) check (size in ('s', 'm')),
        stars integer check (stars in (1, 2, 3)))`,
      ...statements,
    );
    const places = async (mapping: EnumMapping) =>
      (await checkEnums(db, mapping, { unmapped: true })).map(
        ({ kind, table, column }) => `${kind} ${table}.${column}`,
      );
    return { db, places };
  }

  it("reports an enum column that the mapping lacks, and only when asked", async () => {
    const { db, places } = await create();
    expect(await checkEnums(db, { tasks: { job } }, { unmapped: true })).toEqual([
      {
        kind: "unmapped_column",
        table: "tasks",
        column: "size",
        message: 'tasks.size takes only "s", "m", and is not mapped.',
      },
    ]);
    expect(await checkEnums(db, { tasks: { job } })).toEqual([]);
    expect(await places({ tasks: { job, size } })).toEqual([]);
  });

  it("reports the views that give the codes of a mapped column", async () => {
    const { db, places } = await create(
      "create view plain as select job as state, stars from tasks",
      "create view above as select coalesce(state, stars) as latest, state + 1 as next_one, state = 1 as busy from plain",
    );
    const tasks = { job, size };
    expect(await places({ tasks })).toEqual(["unmapped_view above.latest", "unmapped_view plain.state"]);
    expect(await places({ tasks, plain: { state: job }, above: { latest: job } })).toEqual([]);
    expect((await checkEnums(db, { tasks }, { unmapped: true }))[1]?.message).toBe(
      "plain.state shows tasks.job and is not mapped, so it gives stored values in place of members.",
    );
  });

  it("reports a view of names as an enum column", async () => {
    const { places } = await create("create view sizes as select size from tasks");
    expect(await places({ tasks: { job, size } })).toEqual(["unmapped_column sizes.size"]);
  });

  it.runIf(database.kind === "postgres")("takes a key without a schema for every schema that has none", async () => {
    const { places } = await create("create schema tenant", "create table tenant.tasks (like tasks including all)");
    expect(await places({ tasks: { job, size } })).toEqual([]);
    expect(await places({ tasks: { job, size }, "tenant.tasks": {} })).toEqual(["unmapped_column tenant.tasks.size"]);
  });
});
