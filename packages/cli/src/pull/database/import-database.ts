import { EnumError } from "@enumkit/core";
import { messageOf, printable } from "@enumkit/core/adapter";
import type { Kysely } from "kysely";
import { pathFrom } from "../../command/path-from.js";
import { importModule } from "../../evolution/snapshot/import-module.js";
import { isFile } from "../../evolution/snapshot/typescript-source.js";

/**
 * The Kysely instance that a module exports: as `default`, as `db`, or as its only one. It may also be a field of the
 * default export, as in a config file of kysely-ctl.
 * @throws EnumError `module_not_found`, `module_failed`
 */
export async function importDatabase(path: string): Promise<Kysely<unknown>> {
  const label = printable(pathFrom(process.cwd(), path), 300);
  if (!isFile(path)) throw new EnumError("module_not_found", `There is no file ${label}.`);
  const exports = await exportsOf(path).catch((cause) => {
    const reason = (messageOf(cause).split("\nRequire stack:", 1)[0] ?? "").replace(/\s+/g, " ").trim();
    const advice = /Cannot find module .*mapping/.test(reason)
      ? " For the first pull, give --db a module that does not import the mapping."
      : "";
    throw new EnumError("module_failed", `${label} failed to load: ${reason}.${advice}`);
  });
  const instances = [...new Set(Object.values(exports).filter(isKysely))];
  const found = [exports.default, exports.db].find(isKysely) ?? (instances.length === 1 ? instances[0] : undefined);
  if (found) return found;
  const fact = instances.length ? `exports ${instances.length} Kysely instances` : "exports no Kysely instance";
  throw new EnumError("module_failed", `${label} ${fact}. Export the one to read as default or as db.`);
}

async function exportsOf(path: string): Promise<Record<string, unknown>> {
  const exports = await importModule(path, () => {});
  if (isKysely(exports)) return { default: exports };
  const { default: main, ...named } = (exports ?? {}) as Record<string, unknown>;
  const value = await main;
  return { ...(typeof value === "object" && !isKysely(value) && value), ...named, default: value };
}

/** By its methods, since the module has its own copy of Kysely. */
function isKysely(value: unknown): value is Kysely<unknown> {
  const { withoutPlugins, connection } = (value ?? {}) as Record<string, unknown>;
  return typeof withoutPlugins === "function" && typeof connection === "function";
}
