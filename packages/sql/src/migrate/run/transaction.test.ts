import { databases } from "@enumkit/test-databases";
import { type Dialect, PostgresQueryCompiler, sql } from "kysely";
import { describe, expect, it } from "vitest";
import { addEnumColumn, checkEnums, createEnumType, enumColumn, planEnumMigration, withEnums } from "../../index.js";
import { Status } from "../../testing/enums.js";
import { dropRawTransactions, dropTransactions, intercept } from "../../testing/faulty-drivers.js";
import { scratchFor } from "../../testing/scratch.js";
import { refusal, Workbench } from "../testing/workbench.js";

const removeC = ["a b", { remap: { c: "a" } }] as const;

describe.each(databases)("$name", (database) => {
  const { kind } = database;

  async function open(attributes = "") {
    const bench = await Workbench.open(database, "text");
    if (kind === "sqlite") await bench.run("pragma foreign_keys = on");
    await bench.fill(["a", "c"], attributes);
    await bench.run(
      "create table kid (id integer, foreign key (id) references t (id) on delete cascade)",
      "insert into kid values (1)",
      "create view w as select * from t",
    );
    const dump = async () => [await bench.schema(), await bench.names(), await bench.run("select * from kid")];
    const through = (wrap: (dialect: Dialect) => Dialect) => bench.scratch.connect({ wrap });
    return { bench, dump, through };
  }

  it("refuses a driver that drops transactions, also inside what Kysely takes for one", async () => {
    const { bench, dump, through } = await open();
    const [db, before] = [through(dropTransactions), await dump()];
    const errors = [
      await refusal(bench.migrate(...removeC, db)),
      await refusal(planEnumMigration(db, bench.change(...removeC))),
      await refusal(db.transaction().execute((trx) => bench.migrate(...removeC, trx))),
    ];
    for (const { code, message } of errors) {
      expect([code, message]).toEqual(["unsupported_driver", expect.stringMatching(/Nothing was changed.*such as pg/)]);
    }
    expect(await dump()).toEqual(before);
    if (kind === "sqlite") expect(await bench.run("select name from temp.sqlite_master")).toEqual([]);
  });

  it("refuses a driver that returns no rows, and sends it nothing but questions", async () => {
    const { bench, through } = await open();
    const sent: string[] = [];
    const db = through((dialect) =>
      intercept(dialect, async (query, execute) => {
        sent.push(query.sql);
        return { ...(await execute(query)), rows: [] };
      }),
    );
    expect((await refusal(bench.migrate(...removeC, db))).code).toBe("unsupported_driver");
    expect((await refusal(checkEnums(db, { t: { v: enumColumn(Status) } }))).code).toBe("unsupported_driver");
    expect(sent.filter((statement) => !statement.startsWith("select"))).toEqual([]);
  });

  it.runIf(kind === "sqlite")("sets no pragma that it could not read", async () => {
    const { bench, dump, through } = await open();
    const [before, sent] = [await dump(), [] as string[]];
    const db = through((dialect) =>
      intercept(dialect, async (query, execute) => {
        sent.push(query.sql);
        const result = await execute(query);
        return query.sql.startsWith("pragma") ? { rows: [] } : result;
      }),
    );
    expect((await refusal(bench.migrate(...removeC, db))).message).toContain("PRAGMA");
    expect([await dump(), sent.filter((statement) => /^pragma.*=/.test(statement))]).toEqual([before, []]);
  });

  it.runIf(kind !== "mysql")("uses Kysely's transaction where no other holds", async () => {
    const { bench, dump, through } = await open("unique");
    const [db, before] = [through(dropRawTransactions), await dump()];
    expect((await refusal(bench.migrate(...removeC, db))).message).toMatch(/unique.*Nothing was changed/i);
    expect(await dump()).toEqual(before);
    await bench.migrate("a b", { remap: { c: "b" } }, db);
    expect((await dump()).slice(1)).toEqual([["a", "b"], [{ id: 1 }]]);
  });

  it.runIf(kind !== "mysql")("does not say that nothing was changed when the transaction ended early", async () => {
    const { bench, through } = await open();
    const db = through((dialect) =>
      intercept(dialect, async (query, execute) => {
        if (/^(update|insert or abort)/.test(query.sql)) await execute({ ...query, sql: "commit" });
        return execute(query);
      }),
    );
    const { message } = await refusal(bench.migrate(...removeC, db));
    expect(message).toContain("not known");
    expect(message).not.toContain("Nothing was changed");
  });

  it.runIf(database.server)("leaves no transaction open in a pool that it is not given one connection of", async () => {
    const { bench, dump, through } = await open();
    const [before, pool] = [await dump(), [bench.scratch.connect(), bench.scratch.connect()]];
    const sent: string[] = [];
    const db = through((dialect) => {
      intercept(dialect, (query) => pool[sent.push(query.sql) % 2]!.executeQuery(query));
      dialect.createDriver().beginTransaction = () => Promise.reject(new Error("No transactions."));
      return dialect;
    });
    expect((await refusal(bench.migrate(...removeC, db))).code).toBe("unsupported_driver");
    expect([await dump(), sent.filter((statement) => /^(begin|set session)/.test(statement))]).toEqual([before, []]);
  });

  it.runIf(kind === "postgres")("asks the server what it is, or takes its name where it cannot ask", async () => {
    const scratch = await scratchFor(database);
    class QuestionMarks extends PostgresQueryCompiler {
      protected override getCurrentParameterPlaceholder = () => "?";
    }
    const disguise = (dialect: Dialect) => {
      const adapter = dialect.createAdapter();
      dialect.createAdapter = () => ({ ...adapter }) as never;
      dialect.createQueryCompiler = () => new QuestionMarks();
      return intercept(dialect, (query, execute) => {
        let count = 0;
        return execute({ ...query, sql: query.sql.replaceAll("?", () => `$${++count}`) });
      });
    };
    const v = enumColumn(Status, { storage: "native", array: true });
    const db = scratch.connect({
      wrap: (dialect) => withEnums(disguise(dialect), { t: { v } }, { dialect: "postgres" }),
    });
    await createEnumType(db, v);
    await db.schema
      .createTable("t")
      .$call(addEnumColumn(db, "v", v, { dialect: "postgres" }))
      .execute();
    expect(await checkEnums(db, { t: { v } })).toEqual([]);
    expect((await sql`select 'active'::server_status::text as v`.execute(db)).rows).toEqual([{ v: "active" }]);
    expect(() => addEnumColumn(db, "v", v, { dialect: "pg" as never })).toThrow('"pg" is not a dialect');
  });
});
