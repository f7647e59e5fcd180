import { expect, test } from "vitest";
import { run } from "./testing/project.js";
import { HERE } from "./testing/workspace.js";

test("explosive input gets a short EnumError, within 512 MB", () => {
  const { status, output } = run(HERE, process.execPath, ["--max-old-space-size=512", "src/testing/explosive.js"]);
  expect(status, output).toBe(0);
  const rows = output
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const documents = (format: string) => ({
    [`${format} long name`]: "invalid_value",
    [`${format} long key`]: "unknown_field",
    [`${format} many bad values`]: "invalid_value",
    [`${format} many bad keys`]: "invalid_value",
    [`${format} open brackets`]: "limit_exceeded",
    [`${format} deep unnamed field`]: "limit_exceeded",
  });
  expect(Object.fromEntries(rows.map(({ label, code }) => [label, code]))).toEqual({
    ...documents("JSON"),
    ...documents("YAML"),
    "YAML alias cycle": "limit_exceeded",
    "YAML doubling aliases": "limit_exceeded",
    "text long name": "invalid_value",
    "text combining marks": "invalid_value",
    "text many bad values": "invalid_value",
    "fields long number": "invalid_type",
    "binary long name": "invalid_value",
    "packed long input": "syntax",
    "XML long name": "invalid_value",
    "XML long key": "unknown_field",
    "XML long number": "invalid_type",
    "XML many bad values": "invalid_value",
    "XML open tags": "limit_exceeded",
    "XML doubling entities": "unsupported_doctype",
    "BSON long name": "invalid_value",
    "BSON long key": "unknown_field",
    "BSON many bad values": "invalid_value",
    "BSON deep unnamed field": "limit_exceeded",
    "BSON false length": "truncated",
    "SQL long name": "invalid_value",
  });
});
