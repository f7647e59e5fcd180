import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compilers, run, tempProject } from "./testing/project.js";

const numbers = Array.from({ length: 1000 }, (_, i) => i);

const LARGE = `
import { defineEnum, fromEnum, lookup, match, open, record, setOf, subset, withCase, type Infer, type MemberOf } from "@enumkit/core";
import { jsonCodec } from "@enumkit/json";
export const Names = defineEnum("Names", ${JSON.stringify(numbers.map((i) => `member-number-${i}`))});
export const Full = defineEnum("Full", ${JSON.stringify(numbers.map((i) => ({ name: `m${i}`, code: i, data: { n: i } })))});
export enum Source { ${numbers.map((i) => `K${i}`).join(", ")} }
export const Wrapped = fromEnum("Source", Source, { members: { K7: { aliases: ["seven"] } } });
export const Open = open(Names);
export const Few = subset(Names, [Names.MemberNumber999]);
export const Upper = withCase(Names, "upper");
export const shape = { a: Names, b: setOf(Wrapped), c: record(Full, Number) };
export const codec = jsonCodec(shape);
export type Document = Infer<typeof shape>;
export const index = lookup(Full, { ${numbers.map((i) => `M${i}: ${i}`).join(", ")} });
export const isFirst = (member: MemberOf<typeof Names>) => match(Names, member, { MemberNumber0: () => true, _: () => false });
export const n: 999 = Full.dataOf(Full.M999).n;
`;

const FORMS = {
  "defined.ts": 'import { defineEnum } from "@enumkit/core"; export const A = defineEnum("A", ["a"]);',
  "as-const.ts": 'import { fromEnum } from "@enumkit/core"; export const A = fromEnum("A", { A: "a" } as const);',
  "enum.ts": 'import { fromEnum } from "@enumkit/core"; export enum S { A } export const A = fromEnum("A", S);',
};

describe.each(compilers)("TypeScript $version", ({ tsc }) => {
  test("compiles enums of 1,000 members, with declarations", () => {
    const folder = tempProject({ "large.ts": LARGE }, { declaration: true });
    expect(run(folder, process.execPath, [tsc])).toEqual({ status: 0, output: "" });
    expect(readFileSync(join(folder, "out/large.d.ts"), "utf8")).toContain('"member-number-999"');
  });

  test("takes every form but the enum keyword under erasableSyntaxOnly", () => {
    const folder = tempProject(FORMS, { erasableSyntaxOnly: true, declaration: true, verbatimModuleSyntax: true });
    const cli = join(folder, "node_modules/@enumkit/cli/bin/enumkit.js");
    expect(run(folder, process.execPath, [cli, "new", "mode", "nat", "route", "--out", "generated"]).status).toBe(0);
    expect(run(folder, process.execPath, [tsc]).output.trim()).toMatch(/^enum\.ts\(1,\d+\): error TS1294: [^\n]*$/);
  });
});
