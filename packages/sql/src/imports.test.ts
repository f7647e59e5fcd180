import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const files = readdirSync(import.meta.dirname, { recursive: true, encoding: "utf8" })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts") && !/\.test[.-]|testing\//.test(file));

/** Type imports count too. */
const imports = new Map(
  files.map((file) => {
    const specifiers = readFileSync(`${import.meta.dirname}/${file}`, "utf8").matchAll(/from "(\..*)\.js"/g);
    return [file, [...specifiers].map(([, path]) => posix.join(posix.dirname(file), `${path}.ts`))];
  }),
);

function reachedFrom(starts: string[]): string[] {
  const reached = new Set(starts.flatMap((file) => imports.get(file)!));
  for (const file of reached) for (const next of imports.get(file)!) reached.add(next);
  return [...reached];
}

test("only the resolver's recursive descent imports in a circle", () => {
  const circular = files.filter((file) => reachedFrom([file]).includes(file));
  expect(circular).toContain("query/resolve/expressions.ts");
  expect(circular.filter((file) => !file.startsWith("query/resolve/"))).toEqual([]);
});

test.each([
  ["dialects", []],
  ["column", ["dialects"]],
  ["schema", ["column", "dialects"]],
  ["catalog", ["column", "dialects"]],
  ["check", ["catalog", "column", "dialects"]],
  ["migrate/change", ["catalog", "column", "dialects"]],
])("%s stands on %j alone", (folder, allowed) => {
  const own = files.filter((file) => file.startsWith(`${folder}/`));
  const others = reachedFrom(own).filter((file) => !own.includes(file) && file.includes("/"));
  expect([...new Set(others.map((file) => file.split("/")[0]))].sort()).toEqual(allowed);
});
