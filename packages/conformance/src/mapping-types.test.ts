import { describe, expect, test } from "vitest";
import { compilers, run, tempProject } from "./testing/project.js";

const START = `import { defineEnum, type MemberOf } from "@enumkit/core";
import { enumColumn, type MappingOf } from "@enumkit/sql";
const Status = defineEnum("Status", ["on", "off"]);
const status = enumColumn(Status), job = enumColumn(defineEnum("Job", ["on", "done"]));
interface Typed { servers: { id: number; status: MemberOf<typeof Status> }; notes: { text: string } }
interface Introspected { servers: { id: number; status: "on" | "off" }; notes: { text: string } }
`;

const MISTAKES = {
  table: ["{ servers: { status }, noets: { text: job } }", /noets/],
  column: ["{ servers: { status }, notes: { txet: job } }", /txet/],
  enum: ["{ servers: { status: job } }", /Types of property 'status'|decode\(\.\.\.\).*"Job"/s],
  missing: ["{ servers: {} }", /'status' is missing/],
} as const;

describe.each(compilers)("TypeScript $version", ({ tsc }) => {
  test("MappingOf names the place of each mistake, in a literal and in a mapping from elsewhere", () => {
    const files = Object.entries(MISTAKES).flatMap(([name, [mapping]]) => [
      [`${name}-literal.ts`, `${START}(${mapping}) satisfies MappingOf<Typed>;`],
      [
        `${name}-pulled.ts`,
        `${START}const mapping = ${mapping}; mapping satisfies MappingOf<Introspected, typeof mapping>;`,
      ],
    ]);
    const { output } = run(tempProject(Object.fromEntries(files), { noEmit: true }), process.execPath, [tsc]);
    const errors = output.split(/^(?=\S)/m);
    for (const [name, [, place]] of Object.entries(MISTAKES)) {
      expect(errors.filter((error) => error.startsWith(`${name}-`))).toEqual([
        expect.stringMatching(place),
        expect.stringMatching(place),
      ]);
    }
  });
});
