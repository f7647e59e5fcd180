// Prints how many milliseconds a library takes to declare some enums, and to parse one name with each.
import assert from "node:assert/strict";
import { interned, namesOf } from "./inputs.js";

/** Declares an enum, and parses its first name, so that no library gains by putting work off. */
type Use = (names: string[]) => readonly [declared: unknown, parsed: unknown];

const LIBRARIES: Record<string, () => Promise<Use>> = {
  async enumkit() {
    const { defineEnum } = await import("@enumkit/core");
    return (names) => {
      const e = defineEnum("Status", names);
      return [e, e.parse(names[0])];
    };
  },
  async zod() {
    const { z } = await import("zod");
    return (names) => {
      const schema = z.enum(names);
      return [schema, schema.parse(names[0])];
    };
  },
  async valibot() {
    const v = await import("valibot");
    return (names) => {
      const schema = v.picklist(names);
      return [schema, v.parse(schema, names[0])];
    };
  },
};

const [library = "", count] = process.argv.slice(2);
const use = await LIBRARIES[library]?.();
assert(use);
// No two enums share a name, as the engine would then reuse the layout of their objects.
const lists = Array.from({ length: Number(count) }, (_, index) => namesOf(0, 8).map((name) => `${name}_${index}`));
const literals = lists.map(interned);

const start = performance.now();
const results = literals.map(use);
const time = performance.now() - start;
assert.deepEqual(
  results.map(([, parsed]) => parsed),
  lists.map(([first]) => first),
);
console.log(time);
