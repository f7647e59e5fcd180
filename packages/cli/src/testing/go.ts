import { execFileSync, spawnSync } from "node:child_process";

/** Whether the tests against real Go are to run. Under REQUIRE_GO=1 they run, and fail, also without it. */
export const RUNS_GO = process.env.REQUIRE_GO === "1" || spawnSync("go", ["version"]).status === 0;

/** What the main package of a module prints. It needs no network. */
export function goRun(folder: string): string {
  const env = { ...process.env, GOFLAGS: "", GOPROXY: "off", GOWORK: "off", CGO_ENABLED: "0" };
  return execFileSync("go", ["run", "."], { cwd: folder, env, encoding: "utf8", timeout: 110_000 });
}
