import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test("the program queries with members, stores codes and names, and shows a refusal", () => {
  expect(execFileSync(process.execPath, ["dist/main.js"], { encoding: "utf8" }).trimEnd().split("\n")).toEqual([
    "Bugs, most urgent first:",
    '  {"title":"Charged twice","status":"assigned","channel":"phone","priority":2}',
    '  {"title":"Typo","status":"new","channel":"email","priority":0}',
    "What the database holds:",
    '  {"title":"Charged twice","status":"assigned","channel":2,"priority":"high"}',
    "Refused:",
    expect.stringContaining("Cannot convert tickets.channel (Channel, stored by code)"),
  ]);
});
