import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Benchmark, Figures } from "../benchmark.js";
import { type Contender, race } from "../race.js";
import { writeGoRepository } from "./go-repository.js";

const inPackage = (name: string, path: string): string =>
  fileURLToPath(new URL(`../../node_modules/${name}/${path}`, import.meta.url));
const BIN = inPackage("@enumkit/cli", "bin/enumkit.js");
const GITHUB = inPackage("@octokit/openapi", "generated/api.github.com.json");
const PARSE = ["-e", 'JSON.parse(require("node:fs").readFileSync(process.argv[1], "utf8"))', GITHUB];
const PARSE_GO = fileURLToPath(new URL("parse-go.js", import.meta.url));
const PRINT_PEAK = [
  "--import",
  "data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))",
];

function node(...args: string[]): string {
  return execFileSync(process.execPath, args, { encoding: "utf8" });
}

async function inScratchFolder(measure: (folder: string) => Promise<Figures>): Promise<Figures> {
  const folder = mkdtempSync(join(tmpdir(), "enumkit-bench-"));
  return measure(folder).finally(() => rmSync(folder, { recursive: true, force: true }));
}

/** A whole run of the command into an empty folder, which is first seen to write at least `least` enums. */
function generating(input: string, folder: string, least: number): Contender {
  const out = join(folder, "out");
  const run = (): string => node(BIN, "generate", input, "--out", out, "--strict");
  run();
  assert.ok(readdirSync(out).length > least);
  return { prepare: () => rmSync(out, { recursive: true, force: true }), run };
}

function goPackage(count: number): string {
  const types = Array.from({ length: count }, (_, index) => {
    const rest = ["Active", "Deleting", "Deleted", "Failed"].map((name) => `\tT${index}${name}\n`).join("");
    const directive = `//go:generate enumer -type=T${index} -trimprefix=T${index} -transform=snake -text`;
    return `${directive}\ntype T${index} int\n\nconst (\n\tT${index}Creating T${index} = iota\n${rest})\n`;
  });
  return `package api\n\n${types.join("\n")}`;
}

export const benchmarks: readonly Benchmark[] = [
  {
    id: "generate-github",
    title: "Generate from GitHub's OpenAPI description, as a whole process",
    unit: "ms",
    baseline: "start-up and JSON.parse",
    goal: 10,
    run: () =>
      inScratchFolder((folder) =>
        race(
          { enumkit: generating(GITHUB, folder, 400), "start-up and JSON.parse": () => node(...PARSE) },
          { slow: true },
        ),
      ),
  },
  {
    id: "generate-github-memory",
    title: "Generate from GitHub's OpenAPI description, peak memory",
    unit: "bytes",
    goal: 1e9,
    run: () =>
      inScratchFolder(async (folder) => {
        const peak = (...args: string[]): number =>
          Number(
            node(...PRINT_PEAK, ...args)
              .trim()
              .split("\n")
              .at(-1),
          ) * 1024;
        return { enumkit: peak(BIN, "generate", GITHUB, "--out", folder), "JSON.parse": peak(...PARSE) };
      }),
  },
  {
    id: "generate-go",
    title: "Generate from Go source, {size} enums, as a whole process",
    size: 100,
    unit: "ms",
    baseline: "start-up",
    run: (size) =>
      inScratchFolder((folder) => {
        writeFileSync(join(folder, "api.go"), goPackage(size));
        const enumkit = generating(join(folder, "api.go"), folder, size);
        return race({ enumkit, "start-up": () => node(BIN, "--version") }, { slow: true });
      }),
  },
  {
    id: "generate-go-repository",
    title: "Generate from a Go repository, {size} enums in three files for every four, as a whole process",
    size: 2000,
    unit: "ms",
    baseline: "start-up and parsing",
    goal: 10,
    run: (size) =>
      inScratchFolder((folder) => {
        const repository = join(folder, "server");
        writeGoRepository(repository, size);
        const enumkit = generating(repository, folder, size);
        const parsing = (): string => node(PARSE_GO, BIN, repository);
        assert.equal(Number(parsing()), Math.ceil(size * 0.75));
        return race({ enumkit, "start-up and parsing": parsing }, { slow: true, rounds: 3 });
      }),
  },
];
