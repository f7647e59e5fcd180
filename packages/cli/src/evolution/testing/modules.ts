import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { entryOf } from "./states.js";

/** The source of a module that exports the enum `E`, from short forms such as `a|alias=1 b=2`. */
export function enumModule(members: string, rest = ""): string {
  return `import { defineEnum } from "@enumkit/core";
export const E = defineEnum("E", ${JSON.stringify(members.split(" ").map(entryOf))});
${rest}`;
}

/** The same, with a mapping of the column `t.c`. */
export function mappingModule(members: string): string {
  return enumModule(
    members,
    'import { enumColumn } from "@enumkit/sql";\nexport const mapping = { t: { c: enumColumn(E) } };',
  );
}

/** Every file of a project with its text, to show that a command wrote nothing. */
export function filesIn(folder: string): Record<string, unknown> {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => name !== "node_modules");
  return Object.fromEntries(
    entries.map((entry) => {
      const path = join(folder, entry.name);
      return [entry.name, entry.isDirectory() ? filesIn(path) : readFileSync(path, "utf8")];
    }),
  );
}
