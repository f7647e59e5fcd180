import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { filesOf, PAGES, textOf } from "./testing/doc-pages.js";
import { compilers, run, tempProject } from "./testing/project.js";
import { PUBLIC_PACKAGES, ROOT } from "./testing/workspace.js";

test.each(compilers)("every ts block compiles on TypeScript $version", ({ tsc }) => {
  const files = PAGES.flatMap((page) => Object.entries(filesOf(page)).map(([name, code]) => [`${page}/${name}`, code]));
  const folder = tempProject(Object.fromEntries(files), {
    noEmit: true,
    moduleDetection: "force",
    jsx: "react-jsx",
    experimentalDecorators: true,
    lib: ["ESNext", "DOM"],
  });
  expect(run(folder, process.execPath, [tsc])).toEqual({ status: 0, output: "" });
});

// A line such as `Status.parse("on"); // => "on"` makes a claim, and its page is run to check it.
const CLAIM = /^(.*); \/\/ (=>|throws) (.*)$/gm;
const pagesWithClaims = PAGES.filter((page) => filesOf(page)["page.ts"]?.match(CLAIM));

test.each(pagesWithClaims)("the results that %s shows are true", (page) => {
  const { "page.ts": main = "", ...others } = filesOf(page);
  const checked = main.replace(CLAIM, (_, code, kind, result) =>
    kind === "=>"
      ? `assert.deepEqual(${code}, ${result});`
      : `await assert.rejects(async () => ${code}, { message: ${JSON.stringify(result)} });`,
  );
  // A PGlite that a page leaves open would keep the process for ten more seconds.
  const program = `import assert from "node:assert/strict";\n${checked}\nprocess.exit();`;
  const files = Object.entries({ ...others, "page.ts": program });
  const scripts = files.map(([name, code]) => [
    name.replace(/tsx?$/, "js"),
    transformSync(code, { loader: name.endsWith("x") ? "tsx" : "ts" }).code,
  ]);
  // Optimizing PGlite's WebAssembly costs more than a short program wins back.
  const { status, output } = run(tempProject(Object.fromEntries(scripts)), process.execPath, [
    "--liftoff-only",
    "page.js",
  ]);
  expect(status, output).toBe(0);
});

test("the README's first program is among those that are run", () => {
  expect(pagesWithClaims).toContain("README.md");
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (path: string) =>
    [...textOf(path).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title!
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const prose = textOf(page).replace(/```.*?```|`[^`\n]*`/gs, "");
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

describe("error codes", () => {
  const source = PUBLIC_PACKAGES.flatMap((name) => {
    const folder = join(ROOT, "packages", name, "src");
    const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
    return files
      .filter((file) => file.endsWith(".ts") && !/\.test[.-]|testing|error-code\.ts/.test(file))
      .map((file) => readFileSync(join(folder, file), "utf8"));
  }).join("\n");
  const codesIn = (text: string) => [...text.matchAll(/^\| `([a-z_]+)` +\|/gm)].map(([, code]) => code!);
  const listed = PAGES.flatMap((page) => codesIn(textOf(page)));
  const errorsIn = (page: string) => codesIn(/^#+ Error codes$(.*)/ms.exec(textOf(page))?.[1] ?? "");
  const errors = PAGES.flatMap(errorsIn);

  test("each that the source throws is in the manual", () => {
    const sites = /(?:\bcode(?::| =) |(?:Error|refuse|fault)\(\s*(?:path, )?)"([a-z_]+)"/g;
    const thrown = new Set([...source.matchAll(sites)].map(([, code]) => code!));
    expect(thrown).toContain("invalid_value");
    expect([...thrown].filter((code) => !listed.includes(code))).toEqual([]);
  });

  test("core's error-code.ts lists each that a library throws, for editors to complete", () => {
    const completed = [...textOf("packages/core/src/errors/error-code.ts").matchAll(/"(\w+)"/g)].map(
      ([, code]) => code!,
    );
    const thrown = ["errors", "yaml", "xml", "sql", "migrations"].flatMap((page) => errorsIn(`docs/${page}.md`));
    expect(thrown.filter((code) => code !== "deprecated" && !completed.includes(code))).toEqual([]);
    expect(completed.filter((code) => !errors.includes(code))).toEqual([]);
  });

  test("each in the manual is in the source", () => {
    expect(errors.filter((code) => !source.includes(`"${code}"`))).toEqual([]);
  });
});
