import assert from "node:assert/strict";
import { migrateEnum } from "@enumkit/sql";
import { databases } from "@enumkit/test-databases";
import type { Benchmark, Figures } from "../benchmark.js";
import { race } from "../race.js";
import { change, type Removal, removals } from "./removals.js";

async function measure({ database: name, fill, byHand, others }: Removal, size: number): Promise<Figures | string> {
  const database = databases.find((each) => each.name === name);
  if (!database) return `set ${name === "MySQL" ? "MYSQL_URL" : "POSTGRES_URL"}`;
  const { db, run, close } = await database.open();
  try {
    const contenders: Record<string, () => Promise<unknown>> = { enumkit: () => migrateEnum(db, change) };
    for (const [label, statements] of Object.entries({ "hand-written SQL": byHand, ...others })) {
      contenders[label] = () => run(...statements);
    }
    for (const contender of Object.values(contenders)) {
      await run(...fill(4));
      await contender();
      const rows = await run<{ status: string }>("select status from servers order by id");
      assert.equal(rows.map(({ status }) => status).join(), "active,deleted,deleted,creating");
      await assert.rejects(run("insert into servers values (5, '', 'deleting')"));
    }
    const prepare = (): Promise<unknown> => run(...fill(size));
    const timed = Object.entries(contenders).map(([label, contender]) => [label, { prepare, run: contender }]);
    return await race(Object.fromEntries(timed), { async: true, slow: true, rounds: size > 1_000_000 ? 3 : 5 });
  } finally {
    await close();
  }
}

export const benchmarks: readonly Benchmark[] = removals.map((removal) => ({
  id: `migrate-${removal.id}`,
  title: `Remove a member with remap, {size} rows, ${removal.title}`,
  size: 1_000_000,
  unit: "ms",
  baseline: "hand-written SQL",
  goal: 1.2,
  run: (size) => measure(removal, size),
}));
