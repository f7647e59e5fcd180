// The entry of the child process that reads the catalog. See read-database.ts.
import { EnumError } from "@enumkit/core";
import { messageOf } from "@enumkit/core/adapter";
import type { DatabaseEnums } from "@enumkit/sql";
import { withoutPasswords } from "./address.js";
import { openDatabase } from "./open-database.js";
import { ProjectPackages } from "./project-packages.js";
import type { ReaderMessage, ReadRequest } from "./read-database.js";

const send = process.send?.bind(process) as (message: ReaderMessage) => void;
// A module that finds `send` may take itself for a cluster's worker, and talk on this channel.
process.send = undefined;

const CLOSE_MILLISECONDS = 2000;

async function read({ address, schemas, folders }: ReadRequest): Promise<DatabaseEnums> {
  const packages = new ProjectPackages(folders);
  const { readEnums } = await packages.load<Partial<typeof import("@enumkit/sql")>>("@enumkit/sql", "pull");
  if (!readEnums)
    throw new EnumError("missing_package", "pull needs a later @enumkit/sql than your project has. Update it.");
  const db = await openDatabase(address, packages);
  try {
    return await readEnums(db, { schemas });
  } finally {
    // An embedded database removes its lock on closing. A driver that does not close is not waited for.
    await Promise.race([db.destroy().catch(() => {}), new Promise((done) => setTimeout(done, CLOSE_MILLISECONDS))]);
  }
}

function describe(error: unknown): { code: string; message: string } {
  if (error instanceof EnumError) return error;
  // Node tries each address of a host, and then has no message of its own.
  const reason = messageOf(error instanceof AggregateError ? error.errors[0] : error).replace(/\.$/, "");
  return { code: "connection_failed", message: `Cannot connect to the database: ${reason}.` };
}

process.once("message", (request: ReadRequest) => {
  const fail = (error: unknown): void => {
    const { code, message } = describe(error);
    const urls = ["url" in request.address ? request.address.url : undefined, process.env.DATABASE_URL];
    send({ error: { code, message: withoutPasswords(message, urls) } });
  };
  // What a module starts and does not wait for may fail without harm to its database.
  process.on("unhandledRejection", () => {});
  process.on("uncaughtException", fail);
  process.on("disconnect", () => process.exit());
  process.channel?.unref();
  read(request).then((found) => send({ found }), fail);
});
