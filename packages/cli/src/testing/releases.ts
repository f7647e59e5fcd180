import { rmSync } from "node:fs";
import { basename, join } from "node:path";
import { expect } from "vitest";
import { constantsIn, enumNameIn } from "../generate/emit/read-module.js";
import { runCli } from "./cli.js";
import { filesIn } from "./generated.js";
import { createProject, type Files, writeFiles } from "./project.js";

/** A project whose sources in `in` change from one release to the next, and whose enums are in `out`. */
export class Releases {
  readonly folder = createProject();

  run(line: string) {
    return runCli(line.split(" "), this.folder);
  }

  /** Replaces all the sources, and generates. */
  async generate(files: Files, flags = "") {
    rmSync(join(this.folder, "in"), { recursive: true, force: true });
    writeFiles(join(this.folder, "in"), files);
    const result = await this.run(`generate in --out out ${flags}`.trim());
    expect(result.code, result.stderr).toBe(0);
    return result;
  }

  editOutput(edit: (text: string) => string): void {
    const out = join(this.folder, "out");
    writeFiles(out, Object.fromEntries(Object.entries(filesIn(out)).map(([name, text]) => [name, edit(text)])));
  }

  /** The names of each enum's members. They are read from the text, as a module is imported only once. */
  members(): Record<string, string> {
    const modules = Object.values(filesIn(join(this.folder, "out"))).filter(enumNameIn);
    return Object.fromEntries(modules.map((text) => [enumNameIn(text), [...constantsIn(text).values()].join(" ")]));
  }
}

export function goStatus(folder: string, values: string): Record<string, string> {
  const constants = values.split(" ").map((value) => `const Is_${value} Status = "${value}"\n`);
  return { [`${folder}/status.go`]: `package ${basename(folder)}\ntype Status string\n${constants.join("")}` };
}

export function api(schemas: object, file = "api.json"): Record<string, string> {
  return { [file]: JSON.stringify({ openapi: "3.0.3", components: { schemas } }) };
}

/** A text stands for a list of its words. */
export function object(properties: Record<string, string | object>): object {
  const schemaOf = (each: string | object): object =>
    typeof each === "string" ? { type: "string", enum: each.split(" ") } : each;
  return {
    type: "object",
    properties: Object.fromEntries(Object.entries(properties).map(([name, each]) => [name, schemaOf(each)])),
  };
}
