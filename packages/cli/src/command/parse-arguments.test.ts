import { expect, test } from "vitest";
import { parseArguments } from "./parse-arguments.js";

const options = {
  out: { value: "DIR", short: "o", description: "" },
  json: { description: "" },
  sql: { value: "STORAGE", valueIsOptional: true, choices: ["text", "native"], description: "" },
  type: { value: "A", multiple: true, description: "" },
} as const;

test("reads switches, values, lists and operands in any order", () => {
  expect(parseArguments(["a", "-o", "x", "--json", "--type=A", "b", "--type", "B", "--", "-1"], options)).toEqual({
    operands: ["a", "b", "-1"],
    values: { out: "x", json: true, sql: undefined, type: ["A", "B"] },
  });
});

test("takes an optional value only after an equals sign", () => {
  expect(parseArguments(["--sql", "a"], options)).toMatchObject({ operands: ["a"], values: { sql: "" } });
  expect(parseArguments(["--sql=native"], options).values.sql).toBe("native");
});

test.each([
  [["--jsno"], 'Unknown option "--jsno". Did you mean "--json"?'],
  [["-json"], 'Unknown option "-json". Did you mean "--json"?'],
  [["--constructor"], 'Unknown option "--constructor".'],
  [["--json=no"], "--json takes no value."],
  [["--out"], "--out needs a value: --out=DIR"],
  [["--out="], "--out needs a value: --out=DIR"],
  [["--out", "--json"], "--out needs a value: --out=DIR"],
  [["--out=a", "--out=b"], "--out is given twice."],
  [["--sql", "native"], 'Write --sql=native. If "native" is not its value, put --sql last.'],
  [["--sql=blob"], '--sql cannot be "blob". Use text, native.'],
])("refuses %j", (args, message) => {
  expect(() => parseArguments(args, options)).toThrow(expect.objectContaining({ code: "usage", message }));
});
