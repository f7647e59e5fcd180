import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const run = (args: string[], POSTGRES_URL = "") =>
  spawnSync(process.execPath, ["dist/main.js", ...args], { encoding: "utf8", env: { ...process.env, POSTGRES_URL } });

const REPORT = `
Servers, in the order of their status
  ID         NAME            STATUS    ARCH    STORAGE
  srv-job01  nightly jobs    creating  x86_64  network
  srv-db001  database        active    x86_64  network
  srv-web01  web             active    x86_64  local
  srv-old01  legacy billing  inactive  i686    local

Servers where status = ServerStatus.Active
  ID         NAME
  srv-db001  database
  srv-web01  web

Services where restart != RestartPolicy.No
  NAME    RESTART
  web     always
  worker  on-failure

One member in five formats
  FORMAT  WIRE
  JSON    "active"
  text    active
  binary  61 63 74 69 76 65
  YAML    status: active
  SQL     active

What a typo gets
  3:14 services.web.restart: "alwyas" is not a RestartPolicy. Did you mean "always"?
    3 |     restart: alwyas
      |              ^
`;

test("stores its inputs in PGlite, and queries them back by member", () => {
  expect(run([])).toMatchObject({ status: 0, stdout: `Database: PostgreSQL, embedded (PGlite)\n${REPORT}` });
});

test.runIf(process.env.POSTGRES_URL)("gives the same report on a server", () => {
  const stdout = `Database: the PostgreSQL server at POSTGRES_URL\n${REPORT}`;
  expect(run([], process.env.POSTGRES_URL)).toMatchObject({ status: 0, stdout });
});

test("names the file, the place and the near miss of a typo", () => {
  const folder = mkdtempSync(join(tmpdir(), "inventory-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "compose.yaml");
  writeFileSync(file, "services:\n  db: { restart: unless-stoped }\n");
  expect(run(["--compose", file])).toMatchObject({
    status: 1,
    stderr: `${file}:2:18 services.db.restart: "unless-stoped" is not a RestartPolicy. Did you mean "unless-stopped"?\n`,
  });
});
