import { join } from "node:path";
import { EnumError } from "@enumkit/core";
import { createJiti } from "jiti";

/** Loads packages from where the user's project has them, which need not be where this command is. */
export class ProjectPackages {
  readonly #folders: readonly string[];

  constructor(folders: readonly string[]) {
    this.#folders = folders;
  }

  /** `undefined` if the project does not have it. */
  async find<Module>(name: string): Promise<Module | undefined> {
    const urls = this.#folders.map((folder) => createJiti(join(folder, "index.js")).esmResolve(name, { try: true }));
    const url = urls.find(Boolean);
    return url === undefined ? undefined : import(url);
  }

  /** @throws EnumError `missing_package` */
  async load<Module>(name: string, purpose: string): Promise<Module> {
    const found = await this.find<Module>(name);
    if (found) return found;
    throw new EnumError("missing_package", `${purpose} needs ${name} in your project. Run: npm install ${name}`);
  }
}
