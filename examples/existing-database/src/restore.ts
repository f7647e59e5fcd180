import { readFileSync } from "node:fs";
import { PGlite } from "@electric-sql/pglite";
import { type Dialect, PGliteDialect } from "kysely";

/** Stands in for your server: an embedded PostgreSQL that holds the dump. */
export async function restoreDump(): Promise<Dialect> {
  const pglite = new PGlite();
  await pglite.exec(readFileSync(new URL("../library.sql", import.meta.url), "utf8"));
  return new PGliteDialect({ pglite });
}
