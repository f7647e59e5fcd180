import { databases } from "@enumkit/test-databases";
import { describe, expect, it } from "vitest";
import type { Storage } from "../../column/storages/storage.js";
import { newRoles } from "../testing/roles.js";
import { codes, refusal, Workbench } from "../testing/workbench.js";

const renameHidden = ["open staff private:8", { rename: { hidden: "private" } }] as const;

describe.each(databases.filter(({ kind }) => kind === "postgres"))("$name", (database) => {
  async function open(storage: Storage, policy: string, ...statements: string[]) {
    const [reader] = newRoles(database, 1);
    const bench = await Workbench.open(database, storage, "open staff hidden");
    await bench.fill(["open", "staff", "hidden"]);
    await bench.run(
      ...statements,
      `create role ${reader}`,
      `grant usage on schema public to ${reader}`,
      `grant select on all tables in schema public to ${reader}`,
      "alter table t enable row level security",
      `create policy p on t using (${policy})`,
    );
    const visible = async () => {
      const rows = await bench.run<{ id: number }>(`set role ${reader}`, "select id from t order by id");
      await bench.run("reset role");
      return rows.map(({ id }) => id);
    };
    const expectRefused = async (...change: Parameters<Workbench["change"]>) => {
      const before = await bench.schema();
      expect((await refusal(bench.migrate(...change))).message).toMatch(
        /policy p on table public\.t would.*accept: \["p"\]/,
      );
      expect([await bench.schema(), await visible()]).toEqual([before, [0, 1]]);
    };
    expect(await visible()).toEqual([0, 1]);
    return { bench, visible, expectRefused };
  }

  it.each([
    "v <> 'hidden'",
    "v <> all ('{hidden,other}')",
    "not array[v] && '{hidden}'",
    "upper(v) is distinct from 'HIDDEN'",
    "v not like 'hidden'",
    "nullif(v, 'hidden') is not null",
    `v collate "C" <> 'hidden'::varchar(9)`,
    "not exists (select from unrelated o where o.v = 'hidden' and t.v = 'hidden')",
  ])("keeps rows hidden behind `%s` through a rename", async (policy) => {
    const { bench, visible } = await open("text", policy, "create table unrelated as select 'hidden' as v");
    expect(codes(await bench.migrate(...renameHidden))).toEqual([]);
    expect(await visible()).toEqual([0, 1]);
  });

  it.each([
    "v not like 'hid%'",
    "v > 'i'",
    "v !~ '^h'",
    "v not in (select v from unrelated)",
    "not exists (select from unnest(array[v]) z where z = 'hidden')",
    "is_public(v)",
  ])("refuses a rename that `%s` cannot follow", async (policy) => {
    const { expectRefused } = await open(
      "text",
      policy,
      "create table unrelated as select 'hidden' as v",
      "create function is_public(text) returns bool language sql as $$select $1 <> 'hidden'$$",
    );
    await expectRefused(...renameHidden);
  });

  it("warns of a comparison with what the application supplies", async () => {
    const { bench } = await open("text", "v <> coalesce(current_setting('app.not', true), 'hid' || 'den')");
    expect(codes(await bench.migrate(...renameHidden))).toEqual(["changed_meaning"]);
  });

  it("refuses to remap the rows that a policy singles out", async () => {
    const { bench, visible, expectRefused } = await open("text", "v <> 'hidden'");
    await expectRefused("open staff private", { remap: { hidden: "private" } });
    await expectRefused("open staff", { remap: { hidden: "staff" } });
    await bench.migrate("open staff", { remap: { hidden: "staff" }, accept: ["p"] });
    expect(await visible()).toEqual([0, 1, 2]);
  });

  it.each(["v <= 'staff'", "v between 'open' and 'staff'", "greatest(v, 'staff') = 'staff'"])(
    "refuses a reorder that alters `%s`, and runs one that does not",
    async (policy) => {
      const { bench, visible, expectRefused } = await open("native", policy);
      await expectRefused("open hidden staff");
      await bench.migrate("open team:19 extra hidden", { rename: { staff: "team" }, usableAtOnce: true });
      expect(await visible()).toEqual([0, 1]);
    },
  );

  it.each([
    "v <= coalesce(current_setting('app.level', true), 'staff')::s",
    "id < 2 or current_setting('app.level', true)::s > 'staff'",
  ])("refuses a reorder under `%s`", async (policy) => {
    await (await open("native", policy)).expectRefused("open hidden staff");
  });

  it("refuses a label in a policy that passes from a removed member to another", async () => {
    const { bench, visible } = await open("native", "v <> 'hidden'");
    const change = { rename: { open: "hidden" }, remap: { hidden: "hidden" } };
    expect((await refusal(bench.migrate("hidden staff", change))).message).toContain('which uses "hidden"');
    expect(await visible()).toEqual([0, 1]);
  });

  it("runs a reorder that leaves the same members on each side", async () => {
    const { bench, visible } = await open("native", "v < 'hidden'");
    await bench.migrate("staff open hidden");
    expect(await visible()).toEqual([0, 1]);
  });

  it("follows the text of an array into a unique index and a view, and warns of a function", async () => {
    const bench = await Workbench.open(database, "text");
    await bench.fill(["a", "b"]);
    await bench.run(
      "create unique index one on t ((true)) where v = any ('{b,c}')",
      "create view w as select * from t where v = any ('{b,c}')",
      "create view top as select * from w",
      "create materialized view m as select * from w where v = 'b'",
      "create function f() returns setof w language sql as $$select * from t where v = any ('{b, c}')$$",
    );
    const { warnings } = await bench.migrate("a x,y c", { rename: { b: "x,y" } });
    expect(warnings).toEqual([{ code: "stale_literal", message: expect.stringContaining('function f() has "b"') }]);
    expect([await bench.names("top"), await bench.names("m")]).toEqual([["x,y"], ["x,y"]]);
    await expect(bench.run("insert into t values (9, 'x,y')")).rejects.toThrow(/"one"/);
  });

  it("refuses a rename under which a unique key would take two members for one", async () => {
    const bench = await Workbench.open(database, "text");
    await bench.fill(["a"]);
    await bench.run("create unique index one on t (lower(v) text_pattern_ops desc)");
    expect((await refusal(bench.migrate("a A c", { rename: { b: "A" } }))).message).toContain('accept: ["one"]');
    expect(codes(await bench.migrate("a X c", { rename: { b: "X" } }))).toEqual([]);
  });

  it.each(["no inherit", "not enforced"])("keeps a CHECK's %s", async (clause) => {
    const bench = await Workbench.open(database, "text");
    const [version] = await bench.run("show server_version_num");
    // Older servers have only the first.
    const own = Number(version?.server_version_num) < 180_000 ? "no inherit" : clause;
    await bench.run(
      `create table t (id int, v text, k int, constraint ck check (v in ('a', 'b', 'c')) ${own}, constraint other check (v <> 'b' or k > 0) ${own})`,
      "create table kid () inherits (t)",
      "insert into kid values (1, 'b', 0), (2, 'unlisted', 0)",
    );
    await bench.migrate("a x c d", { rename: { b: "x" } });
    const definitions = await bench.run<{ line: string }>(
      "select pg_get_constraintdef(oid) as line from pg_constraint where conname in ('ck', 'other') and conislocal",
    );
    expect(definitions.map(({ line }) => line)).toEqual(
      Array(2).fill(expect.stringMatching(`'x'.* ${own.toUpperCase()}`)),
    );
    expect(await bench.names()).toEqual(["x", "unlisted"]);
  });

  it("widens a partition's own list too", async () => {
    const bench = await Workbench.open(database, "text");
    await bench.run(
      "create table t (id int, v ENUM) partition by range (id)",
      "create table part partition of t (constraint a_own check (v in ('a', 'b', 'c'))) default",
    );
    await bench.migrate("a b c d");
    await bench.run("insert into t values (1, 'd')");
    expect(await bench.names("part")).toEqual(["d"]);
  });

  it("removes a label as an owner who is no superuser, while tables are published", async () => {
    const [owner] = newRoles(database, 1);
    const bench = await Workbench.open(database, "native");
    await bench.scratch.run(
      "create table other (note text)",
      "create publication pb for table other",
      `create role ${owner}`,
      `grant all on schema public to ${owner}`,
      `set role ${owner}`,
    );
    await bench.fill(["a", "c"]);
    await bench.migrate("a b", { remap: { c: "b" } }).finally(() => bench.run("reset role", "drop publication pb"));
    expect(await bench.names()).toEqual(["a", "b"]);
  });
});
