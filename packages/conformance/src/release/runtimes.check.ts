import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, inject, test } from "vitest";
import { ROOT } from "../testing/workspace.js";
import { FORMAT_RESULTS } from "./expected.js";
import { copyPrograms, expectMainJob, MAIN_JOB_PEERS, npmInstall, project, succeed } from "./user-project.js";

const { core, json, text, binary, yaml, sql } = inject("tarballs");
const PACKAGES = [core, json, text, binary, yaml, sql, ...MAIN_JOB_PEERS];

function installProgram(spec: string, command: string) {
  return join(execFileSync(join(ROOT, ".ci/install-program"), [spec], { encoding: "utf8" }).trim(), command);
}

test.each([
  ["nodejs=22", "node", ["--no-warnings"]],
  ["nodejs=24", "node", ["--no-warnings"]],
  ["bun=1", "bun", ["--no-install"]],
  [
    "deno=2",
    "deno",
    ["run", "--quiet", "--cached-only", "--allow-read", "--allow-write=.", "--allow-env", "--allow-sys"],
  ],
])("the main job runs on %s", (spec, command, flags) => {
  const folder = project();
  npmInstall(folder, ...PACKAGES);
  expectMainJob(folder, installProgram(spec, command), flags);
});

/** A worker has no files, no embedded database and no `new Function`, so the query is only compiled. */
const WORKER = `
import { Kysely, PostgresDialect } from "kysely";
import formats from "./formats.cjs";
${["core", "json", "text", "binary", "yaml", "sql"].map((name) => `import * as ${name} from "@enumkit/${name}";`).join("\n")}
const packages = { core, json, text, binary, yaml };
export default {
  async test() {
    const { Restart, results } = await formats((name) => packages[name.split("/")[1]]);
    const restart = sql.enumColumn(Restart, { storage: "integer" });
    const db = new Kysely({ dialect: sql.withEnums(new PostgresDialect({}), { services: { restart } }) });
    const { parameters } = db.selectFrom("services").selectAll().where("restart", "=", Restart.Always).compile();
    console.log(JSON.stringify({ results, parameters }));
  },
};`;

const WORKER_CONFIG = `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "worker", esModule = embed "bundle.js")],
  compatibilityDate = "2025-01-01",
))]);`;

test("the formats and a query run on workerd, with no Node compatibility", () => {
  const folder = project({ "worker.js": WORKER, "config.capnp": WORKER_CONFIG });
  copyPrograms(folder);
  npmInstall(folder, ...PACKAGES, "workerd@1");
  const conditions = ["workerd", "worker", "browser", "module"];
  buildSync({
    absWorkingDir: folder,
    entryPoints: ["worker.js"],
    outfile: "bundle.js",
    bundle: true,
    format: "esm",
    conditions,
  });
  const output = succeed(folder, join(folder, "node_modules/.bin/workerd"), "test", "config.capnp");
  expect(output).toContain(JSON.stringify({ results: FORMAT_RESULTS, parameters: [5] }));
});
