import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { z } from "zod";
import { yamlCodec } from "./index.js";
import { Compose, placesOf, Restart, refusal } from "./testing/samples.js";

const script = fileURLToPath(new URL("testing/explosive.mjs", import.meta.url));
const tooMuch = { code: "limit_exceeded" };

test.each([
  ["a 5 MB name", { code: "invalid_value" }],
  ["a 5 MB name of combining marks", { code: "invalid_value" }],
  ["a 5 MB key, twice", { code: "duplicate_key" }],
  ["a 5 MB tag", { code: "invalid_tag" }],
  ["a 5 MB alias", { code: "syntax" }],
  ["200,000 bad values", { code: "invalid_value", issues: 100, issueCount: 200_000 }],
  ["200,000 bad keys", { code: "invalid_value", issues: 100, issueCount: 200_000 }],
  ["200,000 deprecated values", { deprecations: 200_000 }],
  ["100,000 open brackets", tooMuch],
  ["100,000 open braces", tooMuch],
  ["100,000 dashes", tooMuch],
  ["tags nested 1,000 deep", tooMuch],
  ["forty doubling aliases under tags", tooMuch],
  ["200,000 lines after an open bracket", { code: "syntax" }],
  ["an alias cycle", tooMuch],
  ["a merge cycle", tooMuch],
  ["forty doubling aliases", tooMuch],
  ["forty doubling merges", tooMuch],
  ["a long text in many aliases", tooMuch],
  ["aliases nested 1,000 deep", tooMuch],
  ["merges chained 1,000 deep", tooMuch],
])("%s stays within a cap on memory", (name, expected) => {
  const output = execFileSync(process.execPath, ["--max-old-space-size=384", script, name], { timeout: 60_000 });
  const outcome = JSON.parse(output.toString());
  expect(outcome).toMatchObject(expected);
  expect(outcome.length).toBeLessThan(2000);
});

test("an honest file with thousands of merges is within the default limits", () => {
  const defaults = Array.from({ length: 50 }, (_, index) => `  option${index}: value\n`).join("");
  const services = Array.from({ length: 3000 }, (_, index) => `  s${index}: { <<: *d }\n`).join("");
  const value = yamlCodec(Compose).decode(`x: &d\n  restart: NO\n${defaults}services:\n${services}`);
  expect(value.services.s2999).toMatchObject({ restart: Restart.No, option49: "value" });
});

test.each([
  ["[[[1]]]", "1:3 0.0"],
  ["a:\n  b:\n    c: 1", "3:5 a.b"],
  ["- - a: 1", "1:5 0.0"],
  ["- &a [1]\n- [*a]", "1:6 1.0"],
])("maxDepth counts the three levels of %j", (text, place) => {
  expect(yamlCodec(z.unknown(), { maxDepth: 3 }).decodeAll(text)).toHaveLength(1);
  expect(placesOf(() => yamlCodec(z.unknown(), { maxDepth: 2 }).decode(text))).toEqual([`limit_exceeded ${place}`]);
});

test("maxExpansion counts each repeated value as its length plus 16", () => {
  const text = "a: &a [four]\nb: *a\nc: *a";
  expect(yamlCodec({}, { maxExpansion: 72 }).decode(text)).toMatchObject({ c: ["four"] });
  expect(placesOf(() => yamlCodec({}, { maxExpansion: 71 }).decode(text))).toEqual(["limit_exceeded 3:4"]);
});

test("maxSize holds for every function that reads", () => {
  const codec = yamlCodec(Restart, { maxSize: 5 });
  for (const read of [
    codec.decode,
    codec.decodeAll,
    codec.normalize,
    (text: string) => codec.set(text, [], Restart.No),
  ]) {
    expect(refusal(() => read("always")).code).toBe("limit_exceeded");
  }
});

test("a full call stack is a limit too", () => {
  const codec = yamlCodec({}, { maxDepth: Number.POSITIVE_INFINITY });
  expect(refusal(() => codec.decode("[".repeat(100_000))).code).toBe("limit_exceeded");
});

test.each([{ maxDepth: Number.NaN }, { maxSize: -1 }, { maxExpansion: "many" as never }])(
  "%o is refused",
  (options) => {
    expect(refusal(() => yamlCodec({}, options)).code).toBe("invalid_option");
  },
);
