const NAMES = '["creating","active","deleting"]';

/** The smallest useful program in each library: declare an enum, and parse an input with it. */
export const PROGRAMS = {
  enumkit: `import { defineEnum } from "@enumkit/core"; export const parse = defineEnum("Status", ${NAMES}).parse;`,
  zod: `import * as z from "zod"; export const parse = z.enum(${NAMES}).parse;`,
  "zod/mini": `import * as z from "zod/mini"; export const parse = z.enum(${NAMES}).parse;`,
  valibot: `import * as v from "valibot"; const Status = v.picklist(${NAMES}); export const parse = (x) => v.parse(Status, x);`,
  "enum-plus": `import { Enum } from "enum-plus"; const Status = Enum({ Creating: "creating", Active: "active", Deleting: "deleting" }); export const parse = (x) => Status.has(x);`,
} as const;
