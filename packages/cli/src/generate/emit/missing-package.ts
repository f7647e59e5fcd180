import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** Whether a module in this folder would break a project's build by importing `@enumkit/<adapter>`. */
export function lacksAdapter(adapter: string, folder: string): boolean {
  return isInstalled("@enumkit/core", folder) && !isInstalled(`@enumkit/${adapter}`, folder);
}

function isInstalled(name: string, folder: string): boolean {
  if (existsSync(join(folder, "node_modules", name))) return true;
  return folder !== dirname(folder) && isInstalled(name, dirname(folder));
}
