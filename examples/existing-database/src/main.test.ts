import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { databases } from "@enumkit/test-databases";
import { expect, onTestFinished, test } from "vitest";

const ENUMKIT = "node_modules/@enumkit/cli/bin/enumkit.js";
const CODEGEN = "node_modules/kysely-codegen/dist/cli/bin.js";
const UP_TO_DATE = "src/generated is up to date: 3 enums.\n";

const node = (...args: string[]): string => execFileSync(process.execPath, args, { encoding: "utf8" });
const textOf = (path: string): string => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

function scratchFile(): string {
  const folder = mkdtempSync(join(tmpdir(), "enumkit-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, "db.ts");
}

test("the generated files are what kysely-codegen and pull make of the dump", () => {
  const types = scratchFile();
  node("dist/codegen.js", types);
  expect(textOf(types)).toBe(textOf("src/generated/db.ts"));
  expect(node(ENUMKIT, "pull", "--check")).toBe(UP_TO_DATE);
});

test.for(databases.filter(({ name }) => name === "PostgreSQL"))(
  "and so they are by the URL of a server",
  async (server) => {
    const { run, close, url = "" } = await server.open();
    onTestFinished(close);
    await run(textOf("library.sql"));
    const types = scratchFile();
    node(CODEGEN, "--url", url, "--camel-case", "--out-file", types);
    expect(textOf(types)).toBe(textOf("src/generated/db.ts"));
    expect(node(ENUMKIT, "pull", "--url", url, "--check")).toBe(UP_TO_DATE);
  },
);

test("the program writes and queries by member", () => {
  expect(node("dist/main.js").trimEnd().split("\n")).toEqual([
    "Drift: none",
    "A Quiet Alibi (crime) waits at the desk.",
    "Nine Moons Out (sci-fi) is out.",
    "The Salt Ledger (crime, history) is late.",
    "Overdue books: 1",
  ]);
});
