import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const NAMES = '["creating","active","deleting"]';

/** The smallest useful program in each library: declare an enum, and parse an input with it. */
export const PROGRAMS = {
  enumkit: `import { defineEnum } from "@enumkit/core"; export const parse = defineEnum("Status", ${NAMES}).parse;`,
  zod: `import * as z from "zod"; export const parse = z.enum(${NAMES}).parse;`,
  "zod/mini": `import * as z from "zod/mini"; export const parse = z.enum(${NAMES}).parse;`,
  valibot: `import * as v from "valibot"; const Status = v.picklist(${NAMES}); export const parse = (x) => v.parse(Status, x);`,
  "enum-plus": `import { Enum } from "enum-plus"; const Status = Enum({ Creating: "creating", Active: "active", Deleting: "deleting" }); export const parse = (x) => Status.has(x);`,
} as const;

const withZod = (entry: string): string => `import * as z from "${entry}";
const Servers = z.array(z.object({ id: z.string(), status: z.enum(${NAMES}) }));
export const decode = (text) => z.parse(Servers, JSON.parse(text));
export const encode = (servers) => JSON.stringify(z.parse(Servers, servers));`;

/** The README's first program, which reads and writes a list of records as JSON, and the same job in each library. */
export function firstPrograms(): Record<"enumkit" | "zod" | "zod/mini" | "valibot", string> {
  const readme = readFileSync(new URL("../../../../README.md", import.meta.url), "utf8");
  const enumkit = /```ts\n(.*?)```/s.exec(readme)?.[1] ?? "";
  assert(enumkit.includes("jsonCodec"), "The README's first program no longer reads JSON.");
  return {
    enumkit,
    zod: withZod("zod"),
    "zod/mini": withZod("zod/mini"),
    valibot: `import * as v from "valibot";
const Servers = v.array(v.object({ id: v.string(), status: v.picklist(${NAMES}) }));
export const decode = (text) => v.parse(Servers, JSON.parse(text));
export const encode = (servers) => JSON.stringify(v.parse(Servers, servers));`,
  };
}
