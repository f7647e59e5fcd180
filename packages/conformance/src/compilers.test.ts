import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compilers, run, tempProject } from "./testing/project.js";

const numbers = Array.from({ length: 1000 }, (_, i) => i);

const LARGE = `
import { defineEnum, fromEnum, lookup, match, open, record, setOf, subset, withCase, type Infer, type MemberOf } from "@enumkit/core";
import { choices, enumMap, exclude, extend, isTag, matchOn, next, toObject } from "@enumkit/core";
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
export const plain = toObject(Names);
export const options = choices(Names);
export const counts = enumMap(Names, () => 0);
export const following = next(Names, Names.MemberNumber7);
export const Most = exclude(Names, [Names.MemberNumber7]);
export const More = extend("More", Names, ["last"]);
export const { values } = Few;
export const after = lookup(Few, { _: [Few.MemberNumber999] });
export const tag = (row: { at: MemberOf<typeof Names> }) => isTag(row, "at", Names.MemberNumber7) && matchOn(Names, row, "at", { MemberNumber7: (it) => it, _: () => 0 });
export const namesOf = <const N extends readonly string[]>(names: N) => defineEnum("Any", names).names;
export const n: 999 = Full.dataOf(Full.M999).n;
`;

const FORMS = {
  "defined.ts": 'import { defineEnum } from "@enumkit/core"; export const A = defineEnum("A", ["a"]);',
  "as-const.ts": 'import { fromEnum } from "@enumkit/core"; export const A = fromEnum("A", { A: "a" } as const);',
  "enum.ts": 'import { fromEnum } from "@enumkit/core"; export enum S { A } export const A = fromEnum("A", S);',
};

const IN_A_BROWSER = `
import { binaryCodec, packedCodec } from "@enumkit/binary";
import { defineEnum } from "@enumkit/core";
import { readFields } from "@enumkit/text";
const Mode = defineEnum("Mode", ["nat"]);
new Blob([binaryCodec(Mode).encode(Mode.Nat), packedCodec(Mode).encode([Mode.Nat])]);
interface Env { MODE: string; OTHER: number }
declare const env: Env;
readFields({ MODE: Mode }, env).MODE satisfies typeof Mode.Nat;
readFields({ MODE: Mode }, new FormData());
// @ts-expect-error a URL is not its search parameters
readFields({ MODE: Mode }, new URL("https://example.com"));
`;

const MISSPELT = `import { defineEnum, fromEnum, lookup, match } from "@enumkit/core";
const Mode = defineEnum("Mode", ["nat"]);
lookup(Mode, { Nat: 1, Gone: 2 });
match(Mode, Mode.Nat, { Nat: () => 1, Gone: () => 2 });
fromEnum("A", { A: "a" } as const, { members: { A: { description: "", alias: ["b"] } } });
`;

describe.each(compilers)("TypeScript $version", ({ tsc }) => {
  test("fits the web platform's types", () => {
    const folder = tempProject({ "page.ts": IN_A_BROWSER }, { noEmit: true, lib: ["ESNext", "DOM"] });
    expect(run(folder, process.execPath, [tsc])).toEqual({ status: 0, output: "" });
  });

  test("says in words that a key or an entry field is misspelt", () => {
    const { output } = run(tempProject({ "a.ts": MISSPELT }, { noEmit: true }), process.execPath, [tsc]);
    expect(output.match(/^a\.ts.*/gm)).toEqual([
      expect.stringMatching(/^a\.ts\(3,24\).*This is not a key of the enum/),
      expect.stringMatching(/^a\.ts\(4,39\).*This is not a key of the enum/),
      expect.stringMatching(/^a\.ts\(5,71\).*This is not an entry field/),
    ]);
  });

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
