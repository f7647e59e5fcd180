import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dropRawTransactions, dropTransactions } from "../testing/faulty-drivers.js";
import { FULL_TESTS } from "../testing/full-tests.js";
import { changeOf, randomRuns, wish } from "./testing/random-change.js";
import { conditionSql, conditions } from "./testing/random-condition.js";
import { newRoles } from "./testing/roles.js";
import { members, sites, Workbench } from "./testing/workbench.js";

const start = members("a b c d");
/** Each member, and NULL, beside each value of the other column. */
const rows = [...start.map(({ name }) => name), null].flatMap((v) => start.map(({ name: w }) => ({ v, w })));
const KINDS = ["policy", "view", "index", "check"] as const;
const DRIVERS = { sound: undefined, "no raw transactions": dropRawTransactions, "no transactions": dropTransactions };

describe.each(sites)("$title", ({ database, storage }) => {
  const { kind } = database;

  it("keeps what each policy, view, partial index and CHECK selects, or refuses and changes nothing", async () => {
    const [reader] = kind === "postgres" ? newRoles(database, 1) : [];
    const bench = await Workbench.open(database, storage);
    if (reader) await bench.run(`create role ${reader}`, `grant usage on schema public to ${reader}`);
    const ids = async (...statements: string[]) => (await bench.run<{ id: number }>(...statements)).map(({ id }) => id);
    const succeeds = (statement: string) => bench.scratch.run(statement).then(Boolean, () => false);
    /** The rows that `c` takes. Each is tried alone, `times` times. */
    const admitted = async (times: number) => {
      const taken: number[] = [];
      for (const id of rows.keys()) {
        const insert = `insert into c (id, v, w) ${Array(times).fill(`select * from t where id = ${id}`).join(" union all ")}`;
        if (await succeeds(insert)) taken.push(id);
        await bench.run("delete from c");
      }
      return taken;
    };

    /** How to make an object, and how to see from outside which rows it selects. */
    const objects = {
      policy: {
        make: (condition: string) => [
          `grant select on t to ${reader}`,
          "alter table t enable row level security",
          `create policy it on t using (${condition})`,
        ],
        selects: () => ids(`set role ${reader}`, "select id from t order by id").finally(() => bench.run("reset role")),
      },
      view: {
        make: (condition: string) => [`create view it as select id from t where ${condition}`],
        selects: () => ids("select id from it order by id"),
      },
      index: {
        make: (condition: string) => [`create unique index it on c (id) where ${condition}`],
        selects: () => admitted(2),
      },
      check: { make: () => [], selects: () => admitted(1) },
    };
    const kinds = KINDS.filter((each) => (each !== "policy" || reader) && (each !== "index" || kind !== "mysql"));
    const drivers = fc.constantFrom<keyof typeof DRIVERS>(
      "sound",
      "sound",
      "sound",
      "sound",
      ...(Object.keys(DRIVERS) as never[]),
    );
    const connections = Object.fromEntries(
      Object.entries(DRIVERS).map(([name, wrap]) => [name, bench.scratch.connect({ wrap })]),
    );
    let compared = 0;

    const property = fc.asyncProperty(
      fc.constantFrom(...kinds),
      conditions,
      wish,
      drivers,
      fc.constantFrom(false, false, true),
      async (object, condition, wished, driver, online) => {
        await bench.run("drop table if exists c", "drop view if exists it", "drop table if exists t");
        if (kind === "postgres" && storage === "native")
          await bench.run("drop type s", "create type s as enum ('a', 'b', 'c', 'd')");
        bench.members = start;
        const sql = conditionSql(condition, bench);
        const w = `w ${storage === "integer" ? "integer" : "varchar(9)"}`;
        await bench.run(
          `create table t (id integer primary key, v ENUM, ${w})`,
          `insert into t values ${rows.map(({ v, w }, id) => `(${id}, ${bench.literal(v)}, ${bench.literal(w)})`)}`,
        );
        try {
          await bench.run(
            `create table c (${kind === "sqlite" ? "" : "n serial primary key, "}id integer, v ENUM, ${w}${object === "check" ? `, constraint it check (${sql})` : ""})`,
          );
          await bench.scratch.run(...objects[object].make(sql));
        } catch (error) {
          // PostgreSQL takes no cast of an enum to text in an index.
          fc.pre(!/must be marked IMMUTABLE/.test(String(error)));
          throw error;
        }
        const state = async () => ({ schema: await bench.schema(), names: await bench.names() });
        const [selected, before] = [await objects[object].selects(), await state()];

        const { to, rename, remap, dropped } = changeOf(start, wished);
        const removed = { ...remap, ...Object.fromEntries(dropped.map((name) => [name, null])) };
        const where = `${object} on ${sql}; ${JSON.stringify({ to, rename, removed, online })}; ${driver}`;
        const outcome = await bench
          .migrate(to, { columns: ["t.v", "c.v"], rename, remap: removed, online }, connections[driver])
          .catch((error) => error);
        if (outcome instanceof Error || driver === "no transactions") {
          const codes = [
            "unsupported_dependency",
            ...(online ? ["unsupported_online"] : []),
            ...(driver === "sound" ? [] : ["unsupported_driver"]),
          ];
          expect(codes, `${where}: ${outcome}`).toContain(outcome.code);
          expect(await state(), where).toEqual(before);
          return;
        }
        // Only a view may come out otherwise, and then the run says so.
        if (object === "view" && outcome.warnings.some(({ message }: Error) => /view (public\.)?it /.test(message)))
          return;
        // The rows of a removed member are treated as those of the member that they join.
        const staying = (found: number[]) => found.filter((id) => !Object.hasOwn(removed, rows[id]!.v ?? ""));
        expect(staying(await objects[object].selects()), where).toEqual(staying(selected));
        compared++;
      },
    );
    await fc.assert(property, randomRuns(FULL_TESTS ? 10 : 4));
    expect(compared).toBeGreaterThan(0);
  }, 1_200_000);
});
