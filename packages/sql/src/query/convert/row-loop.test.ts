import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { Hard } from "../../testing/enums.js";
import { decodeRows } from "./row-loop.js";

test.each([3, 5000])("decodes the given keys of %i rows, whatever the keys hold", (count) => {
  const keys = [...Hard.names, '"]; throw 1; //', "\u2028"];
  const rowOf = (value: (index: number) => unknown) =>
    Object.fromEntries([["other", 0], ...keys.map((key, index) => [key, value(index)])]);
  const rows = Array.from({ length: count }, () => rowOf(() => 100));
  const steps = keys.map((key, index) => ({ key, decoder: { decode: (stored: unknown) => Number(stored) + index } }));
  decodeRows(rows, steps);
  const expected = JSON.stringify(rowOf((index) => 100 + index));
  expect(new Set(rows.map((row) => JSON.stringify(row)))).toEqual(new Set([expected]));
});

test("decodes many rows where code cannot be made from text", () => {
  const script = `
    import { decodeRows } from "${new URL("../../../dist/query/convert/row-loop.js", import.meta.url)}";
    const rows = Array.from({ length: 5000 }, () => ({ v: 1 }));
    decodeRows(rows, [{ key: "v", decoder: { decode: (stored) => stored + 1 } }]);
    console.log(rows.filter(({ v }) => v === 2).length + " rows");`;
  const flags = ["--disallow-code-generation-from-strings", "--input-type=module", "--eval", script];
  expect(execFileSync(process.execPath, flags, { encoding: "utf8" }).trim()).toBe("5000 rows");
});
