import { fork } from "node:child_process";
import { EnumError } from "@enumkit/core";
import { printable } from "@enumkit/core/adapter";
import type { DatabaseEnums } from "@enumkit/sql";
import type { Address } from "./address.js";

export interface ReadRequest {
  readonly address: Address;
  readonly schemas: readonly string[];
  /** Where the project's packages are looked for. */
  readonly folders: readonly string[];
}

export type ReaderMessage =
  { readonly found: DatabaseEnums } | { readonly error: { readonly code: string; readonly message: string } };

// The built file, whether this one runs from src or from dist.
const READER = new URL("../../../dist/pull/database/reader-process.js", import.meta.url);

/**
 * Reads the catalog in a child process, so that a driver or a module that keeps a connection open, prints or crashes
 * cannot hang the command or show a password.
 * @throws EnumError
 */
export async function readDatabase(request: ReadRequest, cwd: string): Promise<DatabaseEnums> {
  // `node:sqlite` warns that it is new. What a module prints goes to our standard error.
  const execArgv = ["--disable-warning=ExperimentalWarning"];
  const child = fork(READER, { cwd, execArgv, stdio: ["ignore", 2, 2, "ipc"] });
  try {
    return await new Promise<DatabaseEnums>((done, fail) => {
      const giveUp = (reason: string): void =>
        fail(new EnumError("connection_failed", `Cannot read the database: ${reason}.`));
      child.on("message", (message: ReaderMessage) => {
        if ("found" in message) done(message.found);
        else fail(new EnumError(message.error.code, printable(message.error.message, 1500)));
      });
      child.on("error", (error) => giveUp(error.message));
      child.on("close", (code, signal) =>
        giveUp(`the process ended (${signal ?? `exit code ${code}`}), or awaits something that never comes`),
      );
      child.send(request);
    });
  } finally {
    child.kill("SIGKILL");
  }
}
