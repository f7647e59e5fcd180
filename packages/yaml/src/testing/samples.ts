import { defineEnum, EnumError, nullable, optional, record } from "@enumkit/core";
import { CORE_SCHEMA, load, mergeTag } from "js-yaml";
import { expect } from "vitest";

export const Restart = defineEnum("Restart", [
  "no",
  { name: "always", aliases: ["forever"] },
  "on-failure",
  { name: "unless-stopped", deprecated: "use always" },
]);

export const HARD_NAMES = [
  ...["", "+1", "1.10", "1.1", "010", "1e3", "no", "NO", "on", "true", "null", "~", "<<", "=", "---", "a,b", "it's"],
  ...["__proto__", "constructor", "name", "été", "🙂", "a: b", "a #b", " a", "[x]", "a\nb", "a\tb", '"q"', "?", "a:b"],
];
export const Hard = defineEnum(
  "Hard",
  HARD_NAMES.map((name, index) => ({ name, key: `Member${index}` })),
);

export const Compose = { services: record(String, { restart: optional(nullable(Restart)) }) };

/** What js-yaml alone makes of a text. */
export const loadPlain = (text: string) => load(text, { schema: CORE_SCHEMA.withTags(mergeTag) });

/** The error that `work` throws, after checking what every refusal promises. */
export function refusal(work: () => unknown): EnumError {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(EnumError);
    expect((error as EnumError).message.length).toBeLessThan(2000);
    return error as EnumError;
  }
  throw new Error("Nothing was thrown.");
}

/** An error's issues as `code line:column path`. */
export const placesOf = (work: () => unknown) =>
  refusal(work).issues.map(({ code, line, column, path }) => `${code} ${line}:${column} ${path.join(".")}`.trim());
