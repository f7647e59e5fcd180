import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Path } from "@enumkit/core";
import type { Place } from "../generate/report.js";
import type { ConfigFields } from "./config-shape.js";

export const CONFIG_NAME = "enumkit.config.yaml";
const NAMES = [CONFIG_NAME, "enumkit.config.yml"];

export const CONFIG_OPTION = {
  value: "FILE",
  description: `The config file. Default: the nearest ${CONFIG_NAME}`,
} as const;

export interface Config extends ConfigFields {
  /** Absent where there is no config file. */
  readonly file?: string;
  /** Where its paths start. */
  readonly folder: string;
  placeOf(path: Path): Place;
}

export function isConfigFile(path: string): boolean {
  return NAMES.includes(basename(path));
}

/**
 * The config file that was named, or else the nearest one up to the project's root, or else an empty config.
 * @throws EnumError `invalid_config`
 */
export async function findConfig(cwd: string, named: string | undefined): Promise<Config> {
  const file = named === undefined ? nearest(cwd) : resolve(cwd, named);
  if (!file) return { folder: cwd, placeOf: () => ({}) };
  const { readConfig } = await import("./read-config.js");
  return readConfig(file, cwd);
}

function nearest(folder: string): string | undefined {
  const has = (name: string): boolean => existsSync(join(folder, name));
  const name = NAMES.find(has);
  if (name) return join(folder, name);
  const isRoot = has("package.json") || has(".git") || folder === dirname(folder);
  return isRoot ? undefined : nearest(dirname(folder));
}
