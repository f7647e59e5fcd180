import { existsSync, mkdirSync, symlinkSync, unlinkSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterEach, describe, expect, test, vi } from "vitest";
import { writeFiles } from "../../testing/project.js";
import { pulling, sqliteProject } from "../testing/pulling.js";
import { withoutPasswords } from "./address.js";

const SCHEMA = "create table users (role text check (role in ('staff', 'guest')))";

afterEach(() => void vi.unstubAllEnvs());

async function closedPort(): Promise<number> {
  const server = createServer();
  await new Promise<void>((done) => server.listen(0, "127.0.0.1", done));
  const { port } = server.address() as AddressInfo;
  await new Promise((done) => server.close(done));
  return port;
}

test("a SQLite file is named by a path or a URL, and one that is not there is not made", async () => {
  const { folder } = sqliteProject(SCHEMA);
  for (const url of ["sqlite:shop.db", "file:./shop.db?mode=ro", pathToFileURL(join(folder, "shop.db")).href]) {
    expect(await pulling(url, folder).pull()).toMatchObject({ code: 0, stderr: "" });
  }
  expect(await pulling("other.db", folder).pull()).toMatchObject({
    code: 1,
    stderr: "There is no SQLite file other.db.\n",
  });
  expect(existsSync(join(folder, "other.db"))).toBe(false);
});

test("the URL is DATABASE_URL, or else that of the .env file", async () => {
  const { run, folder } = sqliteProject(SCHEMA);
  vi.stubEnv("DATABASE_URL", "");
  expect(await run("pull", "--out", "out")).toMatchObject({ code: 2, stderr: expect.stringContaining("DATABASE_URL") });
  writeFiles(folder, { ".env": '\ufeffDATABASE_URL="file:shop.db"\r\nOTHER=1\r\n' });
  expect((await run("pull", "--out", "out")).code).toBe(0);
  vi.stubEnv("DATABASE_URL", "other.db");
  expect((await run("pull", "--out", "out")).stderr).toContain("other.db");
});

test.each([
  ["--url", "postgres://me:hunter2@127.0.0.1:PORT/shop", /Cannot connect to the database: .*ECONNREFUSED/],
  ["--url", "mysql://me:hunter2@127.0.0.1:PORT/shop", /Cannot connect to the database: .*ECONNREFUSED/],
  ["--url", "postgres://me:hunter2@127.0.0.1:99999/shop", /Cannot connect/],
  ["--url", "postgres://me:a@127.0.0.1:PORT/hunter2@127.0.0.1/shop", /write \/ as %2F/],
  ["--url", "postgres://me:hunter2#@127.0.0.1:PORT/shop", /write \/ as %2F/],
  ["--url", "mssql://me:hunter2@127.0.0.1:PORT/shop", /scheme is "mssql".*--db FILE/],
  ["--url", "host=127.0.0.1 password=hunter2", /form that is not known/],
  ["--url", "my_user:hunter2@127.0.0.1/shop", /form that is not known/],
  ["--db", "postgres://me:hunter2@127.0.0.1:PORT/shop", /There is no file/],
  ["--verbose", "postgres://me:hunter2@127.0.0.1:PORT/shop", /takes no operands/],
])("%s %s fails without showing the password", async (option, url, message) => {
  const given = url.replace("PORT", String(await closedPort()));
  const { code, stdout, stderr } = await pulling("").run("pull", option, given, "--out", "out");
  expect([code > 0, stdout, stderr]).toEqual([true, "", expect.stringMatching(message)]);
  expect(stderr).not.toContain("hunter2");
});

test("a password is taken out of a driver's words in every spelling", () => {
  const urls = ["postgres://me:p%40ss@host/db", "postgres://host/db?password=other"];
  expect(withoutPasswords("p@ss p%40ss other mysql://a:b@c", urls)).toBe("*** *** *** mysql://a:***@c");
});

test.each([
  ["postgres://127.0.0.1:1/shop", ["@enumkit/sql", "kysely"], "pg"],
  ["mysql://127.0.0.1:1/shop", ["@enumkit/sql", "kysely"], "mysql2"],
  ["shop.db", ["@enumkit/sql"], "kysely"],
  ["shop.db", [], "@enumkit/sql"],
])("for %s, a project with %j is told to install %s", async (url, installed, missing) => {
  // vitest points this at all of the workspace's packages.
  vi.stubEnv("NODE_PATH", "");
  const { folder, pull } = pulling(url);
  unlinkSync(join(folder, "node_modules"));
  mkdirSync(join(folder, "node_modules/@enumkit"), { recursive: true });
  for (const name of installed) {
    const own = fileURLToPath(new URL(`../../../node_modules/${name}`, import.meta.url));
    symlinkSync(own, join(folder, "node_modules", name), "junction");
  }
  expect(await pull()).toMatchObject({ code: 1, stderr: expect.stringMatching(`Run: npm install ${missing}\n`) });
});

describe("--db", () => {
  const OPEN = `import { databases } from "@enumkit/test-databases";
const scratch = await databases.find(({ name }) => name === "SQLite")!.open();
await scratch.run(${JSON.stringify(SCHEMA)});
setInterval(() => {}, 1000);
`;
  const pullWith = (module: string) => {
    const project = pulling("");
    writeFiles(project.folder, { "db.ts": module });
    return project.run("pull", "--db", "db.ts", "--out", "out");
  };

  test.each([
    "export default scratch.db;",
    "export const db = scratch.db, other = scratch.connect();",
    "export const database = scratch.db, port = 1;",
    "export default { kysely: scratch.db };",
  ])("takes a module that ends in `%s` and keeps running", async (ending) => {
    expect(await pullWith(OPEN + ending)).toMatchObject({ code: 0, stdout: expect.stringContaining("1 enum") });
  });

  test.each([
    ["export const port = 1;", "db.ts exports no Kysely instance"],
    [`${OPEN}export const a = scratch.db, b = scratch.connect();`, "db.ts exports 2 Kysely instances"],
    ['throw new Error("Bad postgres://me:hunter2@host/db");', "db.ts failed to load: Bad postgres://me:***@host/db."],
    ['import { mapping } from "./out/mapping.js"; mapping;', "does not import the mapping"],
    ["process.exit(3);", "exit code 3"],
  ])("explains a module that gives none: %#", async (module, message) => {
    expect(await pullWith(module)).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  });
});
