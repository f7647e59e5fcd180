import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, join } from "node:path";
import { buildSync } from "esbuild";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { filesOf } from "../testing/doc-pages.js";
import { tempProject } from "../testing/project.js";
import { HERE } from "../testing/workspace.js";
import { FORMAT_RESULTS, LIBRARY_RESULTS } from "./expected.js";

const FORMATS = `
  import formats from ${JSON.stringify(join(HERE, "src/release/programs/formats.cjs"))};
  ${["core", "json", "text", "binary", "yaml"].map((name) => `import * as ${name} from "@enumkit/${name}";`).join("\n")}
  const packages = { core, json, text, binary, yaml };
  globalThis.outcome = formats((name) => packages[name.split("/")[1]]).then(({ results }) => {
    try { return { results, evaluates: new Function("return true")() }; } catch { return { results, evaluates: false }; }
  });`;

const MODULES = [
  ...["core", "xml", "bson", "zod", "zod/mini", "graphql", "drizzle/pg"].map((name) => `@enumkit/${name}`),
  ...["bson", "zod", "graphql", "drizzle-orm", "drizzle-orm/pg-core"],
];
const LIBRARIES = `
  import libraries from ${JSON.stringify(join(HERE, "src/release/programs/libraries.cjs"))};
  ${MODULES.map((name, index) => `import * as m${index} from "${name}";`).join("\n")}
  const modules = { ${MODULES.map((name, index) => `"${name}": m${index}`)} };
  globalThis.outcome = libraries((name) => modules[name]);`;

let browser: Browser;

beforeAll(async () => {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM_PATH ?? onPath.find(existsSync);
  if (!executablePath) throw new Error("Install Chromium, or set CHROMIUM_PATH.");
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
  browser = await chromium.launch({ executablePath, args });
});
afterAll(() => browser?.close());

/** Opens a page that runs `program`, bundled as an application would bundle it. */
async function open(program: string, policy?: string) {
  const absWorkingDir = tempProject({ ...filesOf("docs/recipes.md"), "app.tsx": program });
  const options = { absWorkingDir, entryPoints: ["app.tsx"], jsx: "automatic" as const, bundle: true, minify: true };
  const script = buildSync({ ...options, format: "esm", write: false }).outputFiles[0]?.text;
  const server = createServer((request, response) => {
    const isScript = request.url === "/app.js";
    if (policy) response.setHeader("content-security-policy", policy);
    response.setHeader("content-type", `text/${isScript ? "javascript" : "html"}; charset=utf-8`);
    response.end(isScript ? script : '<!doctype html><main></main><script type="module" src="/app.js"></script>');
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const page = await browser.newPage();
  onTestFinished(() => page.close().then(() => void server.close()));
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  return page;
}

test.each([
  ["no policy", undefined, true],
  ["a policy without unsafe-eval", "default-src 'self'", false],
])("core, JSON, text, binary and YAML run under %s", async (_, policy, evaluates) => {
  const page = await open(FORMATS, policy);
  expect(await page.evaluate("globalThis.outcome")).toEqual({ results: FORMAT_RESULTS, evaluates });
});

test("XML, BSON, zod, GraphQL and Drizzle run", async () => {
  const page = await open(LIBRARIES);
  expect(await page.evaluate("globalThis.outcome")).toEqual(LIBRARY_RESULTS);
});

const plainSelect = (current: string) => `
  import { fillSelect } from "./select.js";
  globalThis.chosen = fillSelect(document.body.appendChild(document.createElement("select")), ${current});`;

test("the manual's recipe fills a select, and reads the choice as a member", async () => {
  const page = await open(plainSelect("undefined"));
  expect(await page.locator("option").allTextContents()).toEqual(["Can wait", "normal", "Drop everything"]);
  expect(await page.evaluate("globalThis.chosen()")).toBe("normal");
  await page.selectOption("select", { label: "Drop everything" });
  expect(await page.evaluate("globalThis.chosen()")).toBe("urgent");
});

test("that select keeps a deprecated member that a row holds", async () => {
  const page = await open(plainSelect('"high"'));
  expect(await page.evaluate("globalThis.chosen()")).toBe("high");
});

test("the manual's React select shows a deprecated member until another is chosen", async () => {
  const page = await open(`
    import { useState } from "react";
    import { createRoot } from "react-dom/client";
    import { Priority } from "./priority.js";
    import { PrioritySelect } from "./priority-select.js";
    function Form() {
      const [value, setValue] = useState(Priority.High);
      return <><PrioritySelect value={value} onChange={setValue} /><output>{value}</output></>;
    }
    createRoot(document.querySelector("main")).render(<Form />);`);
  expect(await page.inputValue("select")).toBe("high");
  expect(await page.locator("option").allTextContents()).toEqual(["Niedrig", "Normal", "Hoch", "Dringend"]);
  await page.selectOption("select", { label: "Dringend" });
  expect(await page.textContent("output")).toBe("urgent");
  expect(await page.locator("option").allTextContents()).toEqual(["Niedrig", "Normal", "Dringend"]);
});
