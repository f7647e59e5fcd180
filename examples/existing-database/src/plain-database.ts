import { Kysely } from "kysely";
import { restoreDump } from "./restore.js";

/** What the two generators read. It imports nothing that they write. */
export const db = new Kysely<unknown>({ dialect: await restoreDump() });
