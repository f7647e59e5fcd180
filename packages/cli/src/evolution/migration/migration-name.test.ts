import { expect, test } from "vitest";
import { migrationName } from "./migration-name.js";

const now = new Date("2031-04-05T06:07:08.009Z");

test.each([
  [[], "20310405060708_status"],
  [["001_start", "009_users"], "010_status"],
  [["0001-start"], "0002-status"],
  [["V7_start"], "V8_status"],
  [["20250102030405_start"], "20310405060708_status"],
  [["2025-01-02T03-04-05_start"], "2031-04-05T06-07-08_status"],
  [["1735787045000_start"], `${now.getTime()}_status`],
  [["20990102030405_from_a_fast_clock"], "20990102030406_status"],
  [["9_start"], "9_start_status"],
  [["start"], "start_status"],
])("after %j comes %s", (earlier, expected) => {
  expect(migrationName(earlier, "status", now)).toBe(expected);
});
