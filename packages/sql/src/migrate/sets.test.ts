import { describe, expect, it } from "vitest";
import { planEnumMigration } from "./plan-enum-migration.js";
import { allDatabases, refusal, Workbench } from "./testing/workbench.js";

const FLAGS = "none:0 r:1 w:2 rw:3 x:4";

describe.each(allDatabases)("a mask on $name", (database) => {
  async function open(check: string) {
    const bench = await Workbench.open(database, "integer", FLAGS);
    await bench.run(
      `create table t (id integer primary key, v smallint not null default 5${check})`,
      "insert into t values (0, 0), (1, 1), (2, 3), (3, 6), (4, 7)",
    );
    const masks = async () =>
      (await bench.run<{ v: unknown }>("select v from t order by id")).map(({ v }) => Number(v));
    return { bench, masks };
  }
  const columns = [{ table: "t", column: "v", mask: true }];

  it.each([", constraint ck check ((v | 7) = 7)", ""])(
    "moves each bit, and the default's, with `%s`",
    async (check) => {
      const { bench, masks } = await open(check);
      const where = check ? {} : { columns };
      await bench.migrate("none:0 w:1 r:2 rw:3 x:1099511627776", where);
      await bench.run("insert into t (id) values (5)");
      const x = 2 ** 40;
      expect(await masks()).toEqual([0, 2, 3, x + 1, x + 3, x + 2]);
      await bench.migrate("r:2", { ...where, remap: { w: "r", x: null } });
      expect(await masks()).toEqual([0, 2, 2, 2, 2, 2]);
      expect(await bench.run("insert into t values (6, 1)").then(Boolean, () => false)).toBe(!check);
    },
  );

  it("counts the rows that hold a bit, and refuses to remove it without a remap", async () => {
    const { bench } = await open("");
    expect((await refusal(bench.migrate("r:1 x:4", { columns }))).message).toContain('"w" (code 2) in 3 rows');
    const { rows } = await planEnumMigration(
      bench.scratch.db,
      bench.change("r:1 x:4", { columns, remap: { w: null } }),
    );
    expect(rows).toEqual([{ table: "t", column: "v", value: 2, to: null, count: 3 }]);
  });

  it("refuses to move bits under a CHECK that tests them, and adds one", async () => {
    const { bench } = await open(", constraint ck check (v <> 2)");
    expect((await refusal(bench.migrate("r:2 w:1 x:4", { columns }))).message).toContain('accept: ["ck"]');
    await bench.migrate(`${FLAGS} y:8`, { columns });
  });
});

describe.each(allDatabases.filter(({ kind }) => kind === "mysql"))("a SET on $name", (database) => {
  it("moves each label, in the rows and the default", async () => {
    const bench = await Workbench.open(database, "native", "a b 😀:3");
    await bench.run(
      "create table t (id int, v set('a', 'b', '😀') default 'a,😀')",
      "insert into t values (0, ''), (1, 'a'), (2, 'a,b'), (3, 'b,😀'), (4, null)",
    );
    expect((await refusal(bench.migrate("a b"))).message).toContain('"😀" in 1 row');
    await bench.migrate("z b a", { rename: { a: "b", b: "a" }, remap: { "😀": "z" } });
    await bench.run("insert into t (id) values (5)");
    expect(await bench.names()).toEqual(["", "b", "b,a", "z,a", null, "z,b"]);
    await bench.migrate("z a", { remap: { b: null } });
    expect(await bench.names()).toEqual(["", "", "a", "z,a", null, "z"]);
    expect((await refusal(bench.migrate("z a b,c"))).code).toBe("unsupported_name");
    expect((await refusal(bench.migrate("z a", { storage: "text" }))).code).toBe("unsupported_column");
  });
});
