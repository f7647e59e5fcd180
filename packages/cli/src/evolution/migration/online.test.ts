import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type AnyEnum, subset } from "@enumkit/core";
import { addEnumColumn, checkEnums, createEnumType, enumColumn, withEnums } from "@enumkit/sql";
import { databases } from "@enumkit/test-databases";
import { expect, onTestFinished, test } from "vitest";
import { createProject } from "../../testing/project.js";
import { planFor } from "../testing/plans.js";
import { E, lockOf } from "../testing/states.js";
import { emitMigration } from "./emit-migration.js";

/** One release's code: a column of each storage, and a subset that shares the native type and lacks "other". */
function release(members: string, ...storedAliases: string[]) {
  const e: AnyEnum = E(members);
  const part = subset(
    e,
    e.values.filter((member) => member !== "other"),
  );
  const t = {
    text: enumColumn(e, { storedAliases }),
    native: enumColumn(e, { storage: "native", storedAliases }),
    part: enumColumn(part, { storage: "native", storedAliases }),
    code: enumColumn(e, { storage: "integer" }),
  };
  return { e, t };
}

const cases = databases.flatMap((database) => ["last", "first"].map((place) => ({ database, place })));

test.for(cases)(
  "its files run between its releases on $database.name, with new labels $place",
  async (each, { skip }) => {
    const { database, place } = each;
    const around = (changing: string, steady: string): string =>
      place === "last" ? `${steady} ${changing}` : `${changing} ${steady}`;
    // "old" becomes "new", "gone" goes to "kept", and "added" comes.
    const first = release(around("old=3", "other=9 kept=1 gone=2"));
    const reader = release(around("old|new=3 added=4", "other=9 kept=1 gone=2"), "new");
    const writer = release(around("new|old=3 added=4", "other=9 kept=1 gone=2"), "old");
    const last = release(around("new|old=3 added=4", "other=9 kept=1"));
    const plan = planFor(lockOf({ t: first.t }), { t: last.t }, { remap: ["E.gone=kept"], online: true });
    expect([plan.questions.length, plan.warnings.length]).toEqual([0, place === "last" ? 0 : 1]);
    const folder = createProject({
      "expand.mjs": emitMigration(plan.calls, "js", "expand"),
      "contract.mjs": emitMigration(plan.contract, "js", "contract"),
    });
    const [expand, contract] = await Promise.all(
      ["expand", "contract"].map((name) => import(pathToFileURL(join(folder, `${name}.mjs`)).href)),
    );

    const scratch = await database.open();
    onTestFinished(scratch.close);
    const [server] = database.kind === "mysql" ? await scratch.run("select version() as version") : [];
    if (server && !String(server.version).includes("MariaDB")) skip("MySQL cannot change a CHECK online");
    await createEnumType(scratch.db, first.t.native);
    let table = scratch.db.schema.createTable("t").addColumn("id", "integer", (id) => id.primaryKey());
    for (const [name, column] of Object.entries(first.t)) table = table.$call(addEnumColumn(scratch.db, name, column));
    await table.execute();

    let codes: number[] = [];
    /** Writes these members, and counts the rows of those members and of code 3 in every column. */
    const serve = async ({ e, t }: typeof first, ...written: number[]): Promise<void> => {
      const db = scratch.connect({ wrap: (dialect) => withEnums(dialect, { t }) });
      for (const code of written) {
        const values = Object.fromEntries(Object.keys(t).map((name) => [name, e.fromCode(code)]));
        await db
          .insertInto("t")
          .values({ id: codes.push(code), ...values })
          .execute();
      }
      for (const name of Object.keys(t)) {
        for (const code of new Set([...written, 3])) {
          const found = await db.selectFrom("t").select(name).where(name, "=", e.fromCode(code)).execute();
          expect(found, name).toEqual(codes.filter((each) => each === code).map(() => ({ [name]: e.fromCode(code) })));
        }
      }
    };
    const drift = async ({ t }: typeof first) => {
      const found = await checkEnums(scratch.db, { t }, { values: true });
      // What the warning is about.
      return found.filter(({ kind }) => !(kind === "order" && database.kind === "mysql" && place === "first"));
    };

    await serve(first, 1, 2, 3);
    await expand.up(scratch.db);
    await serve(first, 2, 3);
    await serve(reader, 2, 3);
    await serve(writer, 3, 4);
    await serve(reader, 3);
    expect([await drift(reader), await drift(writer)]).toEqual([[], []]);
    await contract.up(scratch.db);
    codes = codes.map((code) => (code === 2 ? 1 : code));
    await serve(writer, 1, 3, 4);
    await serve(last, 1, 3, 4);
    expect(await drift(last)).toEqual([]);

    await contract.down(scratch.db);
    await serve(reader, 3);
    await scratch.run("delete from t where code = 4");
    await expand.down(scratch.db);
    expect(await drift(first)).toEqual([]);
    const stored = await scratch.run("select distinct text, native, part from t where code = 3");
    expect(stored).toEqual([{ text: "old", native: "old", part: "old" }]);
  },
);
