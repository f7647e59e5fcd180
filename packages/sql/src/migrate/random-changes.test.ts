import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { FULL_TESTS } from "../testing/full-tests.js";
import { migrateEnum } from "./migrate-enum.js";
import { type Change, changeOf, randomRuns, wishes } from "./testing/random-change.js";
import { codes, members, refusal, sites, Workbench } from "./testing/workbench.js";

type Value = string | null | Value[];

/** What a change should make of a value. */
function follow(value: Value, change: Change): Value {
  if (value === null) return null;
  if (Array.isArray(value)) return value.map((each) => follow(each, change)).filter((each) => each !== null);
  return Object.hasOwn(change.remap, value) ? change.remap[value]! : (change.rename[value] ?? value);
}

/** The schema without the one thing that may differ: the members that the type, the CHECKs and the default spell. */
function withoutMembers(lines: string[]): string[] {
  return lines
    .map((line) =>
      line
        .replace(/^(type s .*?\}) .*/s, "$1")
        .replace(/^(column t v \d+ \S+ \w \{\}[ \d-]* [px])\b.*/s, "$1")
        .replace(/^(constraint \w+ \w+_enum) .*/s, "$1")
        .replace(/^(\w+ CONSTRAINT `\w+_enum`).*/s, "$1")
        .replace(/^(\w+ `v` )enum\(.*\)( CHARACTER)/s, "$1enum$2")
        .replace(/^(t `v` .*?) DEFAULT .*( COMMENT .*)/s, "$1$2")
        .replace(/^(table \w+ .*\bv \w+)\b.*/s, "$1"),
    )
    .sort();
}

describe.each(sites)("$title", ({ database, storage }) => {
  const { kind } = database;

  it("agrees with a model in memory through random changes, and keeps the rest of the schema", async () => {
    const bench = await Workbench.open(database, storage);
    const start = members("a b c d");
    const elements = { native: "s", text: "text", integer: "smallint" }[storage];
    const tables = ["t", "u", ...(kind === "postgres" ? ["lists"] : [])];

    async function fill(picks: number[]): Promise<Value[][]> {
      await bench.run("drop view if exists top", "drop view if exists w");
      for (const table of ["kid", ...tables]) await bench.run(`drop table if exists ${table}`);
      if (kind === "postgres" && storage === "native") {
        await bench.run("drop type s", "create type s as enum ('a', 'b', 'c', 'd')");
      }
      bench.members = start;
      const names = picks.map((pick) => start[pick]?.name ?? null);
      const lists = names.map((_, id) => names.slice(id, id + (id % 4)).filter((name) => name !== null));
      await bench.run(
        `create table t (id integer primary key, note varchar(20) not null default 'n', v ENUM default {b}${kind === "mysql" ? " comment 'kept'" : ""})`,
        "create table u (id integer primary key, v ENUM)",
        "create table kid (id integer, constraint fk foreign key (id) references t (id) on delete cascade)",
        "create index i on t (v, note)",
        "create view w as select id, v from t",
        "create view top as select id, v from w",
        `insert into t values ${names.map((name, id) => `(${id}, 'row ${id}', ${bench.literal(name)})`)}`,
        "insert into u select id, v from t where id < 3",
        "insert into kid select id from t",
      );
      if (kind !== "postgres") return [names, names.slice(0, 3)];
      await bench.run(
        "create table lists (id integer, v ENUM[])",
        `insert into lists values ${lists.map((list, id) => `(${id}, array[${list.map((name) => bench.literal(name))}]::${elements}[])`)}`,
      );
      return [names, names.slice(0, 3), lists];
    }

    if (kind === "sqlite") await bench.run("pragma foreign_keys = on");
    const rows = fc.array(fc.nat(4), { minLength: 4, maxLength: 20, size: "max" });
    const untouched = () => bench.run("select t.id, note from t join kid on kid.id = t.id order by 1");
    const property = fc.asyncProperty(rows, wishes, async (picks, sequence) => {
      let model = await fill(picks);
      let fallback: Value = "b";
      const [schema, notes] = [withoutMembers(await bench.schema()), await untouched()];
      for (const wish of sequence) {
        const change = changeOf(bench.members, wish);
        const { to, rename, remap, dropped } = change;
        const request = bench.change(to, { columns: tables.map((table) => `${table}.v`), rename, remap });
        const run = () =>
          wish.inTransaction
            ? bench.scratch.db.transaction().execute((trx) => migrateEnum(trx, request))
            : migrateEnum(bench.scratch.db, request);

        if ([model, fallback].flat(3).some((name) => dropped.includes(name as string))) {
          const before = await bench.schema();
          expect((await refusal(run())).code).toBe("value_in_use");
          expect(await bench.schema()).toEqual(before);
        } else {
          if (!codes(await run()).includes("not_repeatable")) expect((await run()).steps).toEqual([]);
          bench.members = to;
          model = model.map((values) => values.map((value) => follow(value, change)));
          fallback = follow(fallback, change);
        }

        for (const [index, table] of tables.entries()) expect(await bench.names(table)).toEqual(model[index]);
        expect([withoutMembers(await bench.schema()), await untouched()]).toEqual([schema, notes]);
        // The column takes every member, has the model's default, and refuses what it has lost.
        const current = bench.members.map(({ name }) => name);
        await bench.scratch.run(
          "insert into t (id) values (100)",
          `insert into t (id, v) values ${current.map((name, at) => `(${101 + at}, ${bench.literal(name)})`)}`,
        );
        expect(await bench.names("top")).toEqual([...model[0]!, fallback, ...current]);
        await bench.run("delete from t where id >= 100");
        const kept = current.map((name) => bench.stored(name));
        for (const { name, code } of request.from as typeof to) {
          const old = storage === "integer" ? code : name;
          // MariaDB reads digits that are no label as a position.
          if (kept.includes(old) || (kind === "mysql" && storage === "native" && /^\d/.test(name))) continue;
          await expect(
            bench.scratch.run(`insert into u values (100, ${bench.dialect.literal(old)})`),
          ).rejects.toThrow();
        }
      }
    });
    await fc.assert(property, randomRuns(FULL_TESTS ? 4 : 1));
  }, 600_000);
});
