import { type AnyEnum, defineEnum } from "@enumkit/core";
import { sql } from "kysely";
import { expect, it } from "vitest";
import { checkEnums } from "../check/check-enums.js";
import { enumColumn } from "../column/enum-column.js";
import { withEnums } from "../query/with-enums.js";
import { sites, Workbench } from "./testing/workbench.js";

it.each(sites.filter(({ storage }) => storage !== "integer"))(
  "renames a member while each two neighbouring releases run together, on $title",
  async ({ database, storage }) => {
    const bench = await Workbench.open(database, storage, "active deleted");
    await bench.fill(["active"], "default {active}");
    let rows = 1;
    const release = (name: string, ...aliases: string[]) => {
      const e: AnyEnum = defineEnum("S", [{ name, aliases }, "deleted"]);
      const mapping = { t: { v: enumColumn(e, { storage }) } };
      const db = bench.scratch.connect({ wrap: (dialect) => withEnums(dialect, mapping) });
      const serve = async () => {
        await db.insertInto("t").values({ id: rows++, v: name }).execute();
        const either = sql<boolean>`v in ('active', 'running')`;
        const query = db.selectFrom("t").select("v");
        expect(await (aliases.length > 0 ? query.where(either) : query).execute()).toEqual(
          Array(rows).fill({ v: name }),
        );
      };
      return { serve, mapping };
    };
    const [first, reader] = [release("active"), release("active", "running")];
    const [writer, last] = [release("running", "active"), release("running")];

    await bench.migrate("active running deleted");
    for (const { serve } of [first, reader, first, reader, writer, reader, writer]) await serve();
    await bench.migrate("running deleted", { remap: { active: "running" } });
    await last.serve();
    expect(await checkEnums(bench.scratch.db, last.mapping, { values: true })).toEqual([]);
  },
);
