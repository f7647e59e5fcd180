import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeEach, expect, test } from "vitest";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const sample = readFileSync(new URL("../compose.yaml", import.meta.url), "utf8");
const folder = mkdtempSync(join(tmpdir(), "config-file-"));
const file = join(folder, "compose.yaml");

const run = (...words: string[]) => spawnSync(process.execPath, [main, ...words], { cwd: folder, encoding: "utf8" });

beforeEach(() => writeFileSync(file, sample));
afterAll(() => rmSync(folder, { recursive: true }));

test("lists the sample's policies, through spellings, a merge key and a default", () => {
  expect(run().stdout).toBe(
    "web          always\nmailer       on-failure\nmigrate      no\nproxy        unless-stopped\ncache        no\n",
  );
});

test.each([
  ["web", "restart: ALWAYS ", "restart: unless-stopped "],
  ["mailer", "send-mail\n", "send-mail\n    restart: unless-stopped\n"],
  ["cache", '"redis:7" }', '"redis:7", restart: unless-stopped }'],
])("sets the policy of %s and changes nothing else", (service, before, after) => {
  expect(run("set", "compose.yaml", service, "unless-stopped").status).toBe(0);
  expect(readFileSync(file, "utf8")).toBe(sample.replace(before, after));
});

test("keeps a file in UTF-16 with CRLF as it is saved", () => {
  const saved = (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
  writeFileSync(file, saved(sample));
  run("set", "compose.yaml", "migrate", "always");
  expect(readFileSync(file)).toEqual(saved(sample.replace("never", "always")));
});

test("normalizes every spelling, also under the anchor", () => {
  run("normalize", "compose.yaml");
  const canonical = sample.replace("On-Failure", "on-failure").replace("ALWAYS", "always").replace("never", "no");
  expect(readFileSync(file, "utf8")).toBe(canonical);
});

test("points at a typo", () => {
  writeFileSync(file, sample.replace("ALWAYS", "alway"));
  expect(run("list", "compose.yaml")).toMatchObject({
    status: 1,
    stderr: `compose.yaml:9:14 services.web.restart: "alway" is not a Restart. Did you mean "always"?
  9 |     restart: alway   # customers see this one
    |              ^
`,
  });
});

test.each([
  [["set", "compose.yaml", "api", "always"], 1, 'There is no "api" here'],
  [["set", "compose.yaml", "web", "sometimes"], 1, '"sometimes" is not a Restart'],
  [["set", "compose.yaml", "proxy", "always"], 1, "PROXY_RESTART"],
  [["list", "absent.yaml"], 1, "absent.yaml"],
  [["set", "compose.yaml"], 2, "Usage"],
])("refuses %j and leaves the file whole", (words, status, message) => {
  expect(run(...words)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(readFileSync(file, "utf8")).toBe(sample);
});

test("prints a schema with the members' descriptions", () => {
  const { restart } = JSON.parse(run("schema").stdout).properties.services.additionalProperties.properties;
  expect(restart.anyOf).toContainEqual({ const: "always", description: "Restart it whenever it stops." });
});

test("reads a policy from its variable", () => {
  const env = { ...process.env, PROXY_RESTART: "Always" };
  expect(spawnSync(process.execPath, [main], { env, encoding: "utf8" }).stdout).toContain("proxy        always\n");
});

test.each([
  [
    "launch",
    "shop.yaml",
    "3",
    (text: string) => text.replace("replicas: 1", "replicas: 3").replace("8080 }\n", "8080 }\n  type: LoadBalancer\n"),
  ],
  ["target", "app/tsconfig.json", "es2024", (text: string) => text.replace("ES2020", "es2024")],
])("%s edits %s and changes nothing else", (command, name, argument, expected) => {
  const text = readFileSync(new URL(`../${name}`, import.meta.url), "utf8");
  writeFileSync(join(folder, "copy"), text);
  expect(run(command, "copy", argument)).toMatchObject({ status: 0, stderr: "" });
  expect(readFileSync(join(folder, "copy"), "utf8")).toBe(expected(text));
  expect(expected(text)).not.toBe(text);
});
