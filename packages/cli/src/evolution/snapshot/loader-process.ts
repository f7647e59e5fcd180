// The entry of the child process that runs the user's modules. See load-modules.ts.
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { EnumError } from "@enumkit/core";
import { printable } from "@enumkit/core/adapter";
import type { EnumLock } from "../lock/enum-lock.js";
import { type Exports, findExports } from "./find-exports.js";
import { GeneratedModules } from "./generated-modules.js";
import { importModule } from "./import-module.js";
import type { LoaderMessage, ModuleGroup } from "./load-modules.js";
import { takeSnapshot } from "./take-snapshot.js";
import { isFile } from "./typescript-source.js";

const send = process.send?.bind(process) as (message: LoaderMessage) => void;
// A module that finds `send` may take itself for a cluster's worker, and talk on this channel.
process.send = undefined;

const cwd = process.cwd();
let loading = "";

function loadError(cause: unknown): EnumError {
  const text = String((cause as Error | undefined)?.message ?? cause).split("\nRequire stack:", 1)[0] ?? "";
  // A syntax error has its position on the second line.
  const reason = printable(text.slice(0, 2000).replace(/\s+/g, " ").trim(), 1200);
  return new EnumError("module_failed", `${loading} failed to load: ${reason}${placeOf(cause)}`, { cause });
}

/** The innermost line of the user's own code in an error's stack. It is often in a module that was only imported. */
function placeOf(cause: unknown): string {
  const stack = String((cause as Error | undefined)?.stack);
  for (const [, where = "", line] of stack.matchAll(/^ +at (?:async )?(?:.*? \()?(.+):(\d+):\d+\)?$/gm)) {
    const path = where.startsWith("file:") ? fileURLToPath(where) : where;
    const near = relative(cwd, path);
    if (isFile(path) && !/^\.\.|node_modules/.test(near)) return ` (${printable(near, 200)}:${line})`;
  }
  return "";
}

function fail(error: unknown): void {
  const { code, message } = error instanceof EnumError ? error : loadError(error);
  send({ error: { code, message } });
}

async function snapshotOf(groups: readonly ModuleGroup[]): Promise<EnumLock> {
  const all: Exports[] = [];
  const generated = new GeneratedModules(cwd);
  const onSource = (path: string, text: string): void => {
    send({ reading: printable(relative(cwd, path), 200) });
    generated.add(path, text);
  };
  for (const { operand, modules } of groups) {
    const found: Exports[] = [];
    for (const { path, label } of modules) {
      loading = label;
      send({ loading });
      const exports = await importModule(path, onSource).catch((cause) => Promise.reject(loadError(cause)));
      found.push(findExports(exports, label));
    }
    if (!found.some(({ enums }) => enums.length)) {
      const advice = "Export what defineEnum or fromEnum returns: a bare TypeScript enum needs fromEnum.";
      throw new EnumError("no_enums", `${operand} exports no enum. ${advice}`);
    }
    all.push(...found);
  }
  const exported = { enums: all.flatMap(({ enums }) => enums), columns: all.flatMap(({ columns }) => columns) };
  return generated.describe(takeSnapshot(exported));
}

// What a module starts and does not wait for, such as a connection, may fail without harm to its enums.
process.on("unhandledRejection", () => {});
process.on("uncaughtException", (error) => fail(loadError(error)));
process.once("message", (groups: readonly ModuleGroup[]) => {
  // This process ends with the command, and the channel alone does not keep it waiting for a module that is stuck.
  process.on("disconnect", () => process.exit());
  process.channel?.unref();
  snapshotOf(groups).then((snapshot) => send({ snapshot }), fail);
});
