import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { databases } from "@enumkit/test-databases";
import { type Benchmark, type Figures, isSmokeRun } from "../benchmark.js";
import { race } from "../race.js";

const inCli = (path: string): string => fileURLToPath(new URL(`../../../cli/${path}`, import.meta.url));
const TSC = fileURLToPath(new URL("../../../../node_modules/ts5/bin/tsc", import.meta.url));
const ENUMS = 30;
const OTHER_COLUMNS = Array.from({ length: 12 }, (_, index) => `other_field_${index}`);

const numbersBelow = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** A project that has the command's own packages, which include the drivers. */
async function inProject(
  measure: (folder: string, node: (...args: string[]) => string) => Promise<Figures>,
): Promise<Figures> {
  const folder = mkdtempSync(join(tmpdir(), "enumkit-bench-"));
  symlinkSync(inCli("node_modules"), join(folder, "node_modules"), "junction");
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const node = (...args: string[]): string => execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  return measure(folder, node).finally(() => rmSync(folder, { recursive: true, force: true }));
}

/** An introspected type and a mapping of as many tables, each with two enum columns, and a query on every tenth. */
function typedProgram(tables: number, type: string, check = ""): string {
  const all = numbersBelow(tables);
  const enums = numbersBelow(ENUMS).map((n) => `const E${n} = defineEnum("E${n}", ["a${n}", "b", "c", "d"]);`);
  const rows = all.map((n) => {
    const others = OTHER_COLUMNS.map((name) => `${name}: string | null`).join("; ");
    return `table_${n}: { id: Generated<number>; status: Generated<"a${n % ENUMS}" | "b" | "c" | "d">; old_status: string | null; ${others} }`;
  });
  const mapped = all.map(
    (n) => `table_${n}: { status: enumColumn(E${n % ENUMS}), old_status: enumColumn(E${n % ENUMS}) }`,
  );
  const queries = all
    .filter((n) => n % 10 === 0)
    .map(
      (n) => `db.selectFrom("table_${n}").select(["id", "status"]).where("status", "=", E${n % ENUMS}.B).execute();`,
    );
  return `import { defineEnum } from "@enumkit/core";
import { enumColumn, type MappingOf, type WithEnums } from "@enumkit/sql";
import type { Generated, Kysely } from "kysely";
${enums.join("\n")}
interface DB { ${rows.join(";\n")} }
const mapping = { ${mapped.join(",\n")} };
declare const db: Kysely<${type}>;
${check}
${queries.join("\n")}`;
}

export const benchmarks: readonly Benchmark[] = [
  {
    id: "pull-postgres",
    title: "`pull` from PostgreSQL, {size} tables of 14 columns, as a whole process",
    size: 200,
    unit: "ms",
    async run(size) {
      const server = databases.find(({ name }) => name === "PostgreSQL");
      if (!server) return "POSTGRES_URL is not set";
      const { run, close, url = "" } = await server.open();
      const others = OTHER_COLUMNS.map((name) => `${name} integer`).join(", ");
      const measure = async (_: string, node: (...args: string[]) => string): Promise<Figures> => {
        await run(
          "create type status as enum ('a', 'b')",
          ...numbersBelow(size).map(
            (n) => `create table t${n} (status status, kind text check (kind in ('x', 'y${n}')), ${others})`,
          ),
        );
        const enumkit = (): string => node(inCli("bin/enumkit.js"), "pull", "--url", url, "--out", "out");
        assert.match(enumkit(), new RegExp(`^Generated ${size + 1} enums`));
        return race({ enumkit }, { slow: true, rounds: 3 });
      };
      return inProject(measure).finally(close);
    },
  },
  {
    id: "pull-types",
    title: "Type check of 500 tables under `WithEnums`, with a query on every tenth, TypeScript 5.9",
    unit: "ms",
    baseline: "the introspected type alone",
    run: () =>
      inProject((folder, node) => {
        const checking = (name: string, ...program: [type: string, check?: string]): (() => string) => {
          writeFileSync(join(folder, name), typedProgram(isSmokeRun ? 5 : 500, ...program));
          return () => node(TSC, name, "--strict", "--noEmit", "--skipLibCheck", "--module", "nodenext");
        };
        const overlaid = "WithEnums<DB, typeof mapping>";
        const contenders = {
          enumkit: checking("overlaid.ts", overlaid),
          "and `MappingOf`": checking("held.ts", overlaid, "mapping satisfies MappingOf<DB, typeof mapping>;"),
          "the introspected type alone": checking("plain.ts", "DB"),
        };
        return race(contenders, { slow: true, rounds: 3 });
      }),
  },
];
