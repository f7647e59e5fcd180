import { oldSqlite } from "@enumkit/test-databases";
import { expect, it } from "vitest";
import { scratchFor } from "../../testing/scratch.js";
import { migrateEnum } from "../migrate-enum.js";
import { refusal } from "../testing/workbench.js";
import { parseChange } from "./parse-change.js";

const valid = { columns: ["t.v"], to: ["active", "b"] };

it.each([
  [{ remaps: {} }, 'no option "remaps". Did you mean "remap"?'],
  [{ columns: undefined }, "needs `type` or `columns`"],
  [{ columns: "t.v" }, "must be a list"],
  [{ columns: ["v"] }, '"table.column"'],
  [{ columns: ["a.b.c.d"] }, '"table.column"'],
  [{ columns: [{ table: "t", name: "v" }] }, 'no option "name"'],
  [{ columns: [{ table: "t", column: "v", only: ["z"] }] }, "`only` must list"],
  [{ type: "" }, "`type` must be"],
  [{ type: null }, "`type` must be"],
  [{ to: [] }, "at least one"],
  [{ to: ["a", "a"] }, '"a" twice'],
  [{ to: [null] }, "no name"],
  [{ to: [{ name: "a", code: 1.5 }] }, "no name and no { name, code }"],
  [{ to: ["a", "b"].map((name) => ({ name, code: 1 })) }, "code 1 twice"],
  [{ rename: { a: "actve" } }, 'not in `to`. Did you mean "active"?'],
  [{ rename: { a: null } }, "not in `to`"],
  [{ rename: new Map([["a", "b"]]) }, "plain object"],
  [{ rename: { x: "b", y: "b" } }, "Put one in `remap`"],
  [{ rename: { x: "b" }, remap: { x: "b" } }, "in both"],
  [{ rename: { x: "b" }, from: ["y"] }, "not in `from`"],
  [{ remap: { x: undefined } }, "not in `to`"],
  [{ remap: { b: "active" } }, "still in `to`"],
  [{ lockTimeout: "5s" }, "milliseconds"],
  [{ lockTimeout: -1 }, "milliseconds"],
  [{ usableAtOnce: "yes" }, "true or false"],
  [{ onStep: true }, "function"],
])("refuses %j", (fault, message) => {
  expect(() => parseChange({ ...valid, ...fault } as never)).toThrow(
    expect.objectContaining({ code: "invalid_change", message: expect.stringContaining(message) }),
  );
});

it("takes a name of Object's prototype for a name", () => {
  const { rename } = parseChange({ ...valid, to: ["constructor"], rename: { ["__proto__"]: "constructor" } });
  expect([...rename]).toEqual([["__proto__", "constructor"]]);
});

it("asks for columns where the database has no types", async () => {
  const { db } = await scratchFor(oldSqlite);
  expect((await refusal(migrateEnum(db, { type: "s", to: ["a"] }))).message).toContain("Name the columns");
});
