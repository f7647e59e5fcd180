import { resolve } from "node:path";
import { pathFrom } from "../command/path-from.js";
import { findConfig } from "../config/find-config.js";
import { LockFile } from "./lock/lock-file.js";

/** The modules and the lock file of a command: those that it was given, or else those of the config file. */
export async function projectOf(
  operands: readonly string[],
  options: { readonly lock: string | undefined; readonly config: string | undefined },
  cwd: string,
): Promise<{ modules: readonly string[]; file: LockFile }> {
  const config = await findConfig(cwd, options.config);
  const fromConfig = (path: string): string => pathFrom(cwd, resolve(config.folder, path));
  const configured = config.modules ?? [...new Set([config.out, config.pull?.out])].filter((out) => out !== undefined);
  // With modules of its own and no `lock` in the config, a command keeps to the working folder.
  const lock = config.lock ?? (operands.length ? undefined : "enums.lock.json");
  return {
    modules: operands.length ? operands : configured.map(fromConfig),
    file: new LockFile(cwd, options.lock ?? (lock && fromConfig(lock))),
  };
}
