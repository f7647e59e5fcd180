import { databases } from "@enumkit/test-databases";
import { describe, expect, it } from "vitest";
import { migrateEnum } from "../migrate-enum.js";
import { planEnumMigration } from "../plan-enum-migration.js";
import { newRoles } from "../testing/roles.js";
import { refusal, Workbench } from "../testing/workbench.js";

const removeC = { type: "s", to: ["b", "a"], remap: { c: "a" } };
const noop = "create function noop() returns trigger language plpgsql as $$begin return new; end$$";

describe.each(databases.filter(({ kind }) => kind === "postgres"))("$name", (database) => {
  async function open(...statements: string[]) {
    const bench = await Workbench.open(database, "native");
    await bench.fill(["a", "b", "c"]);
    await bench.scratch.run(...statements);
    return bench;
  }

  /** Replaces the type, and expects its labels to be the only difference. */
  async function expectKept(bench: Workbench, db = bench.scratch.db) {
    const before = await bench.schema();
    const { steps } = await migrateEnum(db, removeC);
    expect(await bench.schema()).toEqual(before.map((line) => line.replace(/^(type s .*)\{a,b,c\}/, "$1{b,a}")));
    expect(await bench.names()).toEqual(["a", "b", "a"]);
    expect(steps.filter(({ sql }) => /^(drop|revoke|alter \S+ \S+ drop).*cascade/i.test(sql))).toEqual([]);
  }

  it.each(
    Object.entries({
      "defaults, also of arrays and views": [
        "alter table t alter v set default 'b'",
        "create table u (x s[] default '{a,b}', y s[] default array['b']::s[], z text default 'a'::s::text)",
        "create view w as select id, v from t",
        "alter view w alter v set default 'a'",
      ],
      "indexes of every kind": [
        "create index plain on t (v desc) include (id) with (fillfactor = 50)",
        "create unique index part on t (id) where v <> 'b'",
        "create index computed on t ((v = 'a'))",
        "alter index computed alter column 1 set statistics 500",
        "alter table t alter v set not null, add constraint pair unique (v, id) with (fillfactor = 60)",
        "alter table t cluster on plain, replica identity using index pair",
        "alter table t add constraint apart exclude (id with =) where (v = 'a') deferrable",
        "comment on index part is 'it''s partial'",
        "comment on constraint pair on t is 'a pair'",
      ],
      "CHECKs, valid or not": [
        "alter table t add constraint ck check (v <> 'b' or id > 0), add constraint later check (v = 'b') not valid",
        "comment on constraint ck on t is 'why'",
      ],
      "a foreign key between enum columns": [
        "create table p (v s primary key)",
        "insert into p values ('a'), ('b')",
        "create table kid (v s constraint fk references p on delete cascade deferrable initially deferred)",
        "insert into kid values ('b')",
      ],
      "views on views, and views that use only a label or only the column": [
        "create view w with (security_barrier) as select * from t where v = 'a' with local check option",
        "create view top as select count(*) from w join t using (id)",
        "create view lit as select 'a'::s as x, '{b}'::s[] as y",
        "create view unseen as select 1 as one from t where v is not null",
        "create view whole as select w from w",
        "comment on view w is 'hi'",
        "comment on column w.v is 'the member'",
        "create trigger instead instead of insert on top for each row execute function noop()",
        "create rule quiet as on delete to top do instead nothing",
      ],
      "materialized views, filled or not": [
        "create materialized view m with (fillfactor = 70) as select id, v, v::text as label from t",
        "create unique index m_id on m (id)",
        "alter materialized view m alter v set statistics 7, alter v set (n_distinct = 2), alter label set storage main",
        "create view over_m as select * from m",
        "create materialized view n as select * from over_m",
        "create materialized view empty as select v from t with no data",
      ],
      "triggers, rules, policies and statistics": [
        "create trigger g before update of v on t for each row when (new.v = 'a') execute function noop()",
        "create trigger off before update of v on t for each row execute function noop()",
        "create constraint trigger late after update of v on t initially deferred for each row execute function noop()",
        "alter table t disable trigger off, enable always trigger g, enable row level security",
        "create rule keep as on delete to t where old.v = 'b' do instead nothing",
        "create policy p on t as restrictive for update using (v = 'a') with check (v <> 'b')",
        "create policy through on t using (exists (select from t x where x.v = 'b'))",
        "comment on policy p on t is 'who'",
        "comment on trigger g on t is 'when'",
        "create statistics st on id, v from t",
      ],
      "partitions with defaults, indexes and keys of their own": [
        "create table p (v s primary key)",
        "insert into p values ('a'), ('b')",
        "create table r (id int, v s default 'a' references p, check (v <> 'b' or id > 0), unique (id, v)) partition by range (id)",
        "create table r1 partition of r for values from (0) to (9)",
        "create table r2 partition of r for values from (9) to (99) partition by range (id)",
        "create table r21 partition of r2 default",
        "alter table r1 alter v set default 'b', add constraint own check (v <> 'a' or id > 1)",
        "create index everywhere on r (id) where v = 'a'",
        "create trigger g before update of v on r for each row execute function noop()",
        "insert into r values (1, 'b'), (10, 'a')",
      ],
      "children of a table": [
        "create table par (v s default 'a', constraint ck check (v in ('a', 'b')))",
        "create table kid (extra s, v s default 'b', constraint ck check (v in ('a', 'b'))) inherits (par)",
        "create table grandkid () inherits (kid)",
      ],
    }),
  )("keeps %s", async (_, statements) => {
    await expectKept(await open(noop, ...statements));
  });

  it("keeps owners and grants, and adds none from default privileges", async () => {
    const [owner, reader, guest] = newRoles(database, 3);
    const bench = await open(
      ...[owner, reader, guest].map((role) => `create role ${role}`),
      `grant all on schema public to ${owner}, ${reader}`,
      `grant select on t to ${owner}`,
      "create view w as select * from t",
      "create view private as select * from t",
      "create materialized view m as select * from w",
      ...["view w", "materialized view m", "type s"].map((object) => `alter ${object} owner to ${owner}`),
      "comment on type s is 'doc'",
      "revoke usage on type s from public",
      `grant usage on type s to ${reader}`,
      `grant select on w, m to ${reader} with grant option`,
      "grant update (v) on w to public",
      `set role ${reader}`,
      `grant select on w to ${guest}`,
      "reset role",
      `create policy mine on t to ${reader}, ${guest} using (v = 'a')`,
      `alter default privileges in schema public grant all on tables to ${guest}`,
    );
    await expectKept(bench);
    expect(await bench.names("m")).toEqual(["a", "b", "a"]);
  });

  it.each(["native", "text"] as const)(
    "moves the rows that a policy hides from their owner, in %s",
    async (storage) => {
      const [owner] = newRoles(database, 1);
      const bench = await Workbench.open(database, storage);
      await bench.scratch.run(`create role ${owner}`, `grant all on schema public to ${owner}`, `set role ${owner}`);
      await bench.fill(["a", "b", "c"]);
      await bench.run(
        "alter table t enable row level security, force row level security",
        "create policy p on t using (id = 0)",
      );
      await bench.migrate("a b", { remap: { c: "a" } });
      expect(await bench.names()).toEqual(["a"]);
      await bench.run("reset role");
      expect(await bench.names()).toEqual(["a", "b", "a"]);
    },
  );

  it("carries labels in definitions over a swap", async () => {
    const bench = await open(
      "create view w as select id, v, 'a' as text from t where v = any ('{a}')",
      "create unique index one on t ((true)) where v = 'b'",
    );
    await migrateEnum(bench.scratch.db, { type: "s", to: ["a", "b"], rename: { a: "b", b: "a" }, remap: { c: "b" } });
    expect(await bench.run("select id, text from w order by id")).toEqual([0, 2].map((id) => ({ id, text: "a" })));
    await expect(bench.run("insert into t values (9, 'a')")).rejects.toThrow(/"one"/);
  });

  it("finds columns in every schema, and leaves a type of the same name alone", async () => {
    const bench = await open(
      'create schema "App"',
      `create type "App".s as enum ('a', 'c')`,
      `create table "App"."My Table" (id int, "V" public.s default 'b', v "App".s default 'c')`,
      `insert into "App"."My Table" values (1, 'c', 'c')`,
      `create view "App".w as select * from "App"."My Table" where "V" = 'a' and v = 'c'`,
    );
    await expectKept(bench);
    expect(await bench.run(`select * from "App".w`)).toEqual([{ id: 1, V: "a", v: "c" }]);
    await bench.run('set search_path = "App"');
    await migrateEnum(bench.scratch.db, { type: "s", to: ["a", "d"], rename: { c: "d" } });
    await bench.run("reset search_path");
    await migrateEnum(bench.scratch.db.withSchema("App"), { type: "s", to: ["e", "a"], rename: { d: "e" } });
    await migrateEnum(bench.scratch.db, { type: "App.s", to: ["f"], rename: { e: "f" } });
    expect(await bench.run(`select * from "App".w`)).toEqual([{ id: 1, V: "a", v: "f" }]);
  });

  it.each([
    ["a domain", "create domain d as s", "type d"],
    ["a composite type", "create type comp as (x s)", "column x of composite type comp"],
    ["a range", "create type span as range (subtype = s)", "type span"],
    ["a function's signature", "create function f(x s[]) returns int language sql as 'select 1'", "function f(s[])"],
    ["a function's SQL body", "create function f() returns bool return 'a'::s is null", "function f()"],
    ["a partition key", "create table k (v s) partition by list (v)", "the partition key k.v"],
    ["a generated column", "alter table t add g bool generated always as (v = 'a') stored", "generated column g"],
    ["a publication's column list", "create publication pb for table t (id, v)", "publication pb"],
    ["a column of whole rows", "create table archive (old t)", "column old of table archive"],
    ["a view of the removed label", "create view w as select 1 from t where v = 'c'", 'view w, which uses "c"'],
    ["a CHECK of the removed label", "alter table t add constraint ck check (v <> 'c' or id > 0)", "constraint ck"],
    ["an index of the removed label", "create index i on t (id) where v = 'c'", 'index i, which uses "c"'],
  ])("refuses %s by name, before any step", async (_, statement, name) => {
    const bench = await open(statement);
    const before = await bench.schema();
    const onStep = () => Promise.reject(new Error("A step was about to run."));
    const error = await refusal(migrateEnum(bench.scratch.db, { ...removeC, onStep }));
    expect([error.code, error.message.replaceAll("public.", "")]).toEqual([
      "unsupported_dependency",
      expect.stringContaining(name),
    ]);
    expect(await bench.schema()).toEqual(before);
    // Renaming and adding replace nothing, so nothing is in their way.
    const { tables } = await planEnumMigration(bench.scratch.db, {
      type: "s",
      to: ["a", "b", "x", "d"],
      rename: { c: "x" },
    });
    expect(tables.filter(({ locked }) => locked)).toEqual([]);
    await bench.run("drop publication if exists pb");
  });
});
