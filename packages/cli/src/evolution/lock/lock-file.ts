import { mkdir } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { EnumError, hasCause } from "@enumkit/core";
import { messageOf, printable } from "@enumkit/core/adapter";
import { loadFile, saveFile } from "@enumkit/core/node";
import type { EnumLock } from "./enum-lock.js";
import { formatLock } from "./format-lock.js";
import { parseLock } from "./parse-lock.js";

/** A lock file on disk. */
export class LockFile {
  /** The path as it was given, ready to print. */
  readonly label: string;
  readonly #path: string;

  constructor(cwd: string, path = "enums.lock.json") {
    this.label = printable(path, 200);
    this.#path = resolve(cwd, path);
  }

  /** Its contents, or `undefined` if there is no such file. */
  async readIfPresent(): Promise<EnumLock | undefined> {
    try {
      return await loadFile(this.#path, { decodeFile: parseLock });
    } catch (error) {
      if (hasCause(error, "ENOENT")) return undefined;
      const { code, cause } = error as EnumError;
      const message = cause instanceof EnumError ? cause.message : messageOf(cause);
      throw new EnumError(code, `${this.label}: ${message}`, { cause });
    }
  }

  async read(): Promise<EnumLock> {
    const lock = await this.readIfPresent();
    if (lock) return lock;
    throw new EnumError(
      "lock_missing",
      `${this.label}: There is no such lock file. Run "enumkit lock" and commit the file, or name another with --lock.`,
    );
  }

  async write(lock: EnumLock): Promise<void> {
    // If the folder cannot be made, the save says why.
    await mkdir(dirname(this.#path), { recursive: true }).catch(() => {});
    await saveFile(this.#path, { encode: formatLock }, lock);
  }
}
