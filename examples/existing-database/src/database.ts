import { type MappingOf, type WithEnums, withEnums } from "@enumkit/sql";
import { CamelCasePlugin, type Dialect, Kysely } from "kysely";
import type { DB } from "./generated/db.js";
import { mapping } from "./generated/mapping.js";

// This stops compiling when only one of the two generators has been run after a change to the database.
mapping satisfies MappingOf<DB, typeof mapping, "camel">;

export type Database = WithEnums<DB, typeof mapping, "camel">;

export function connect(dialect: Dialect): Kysely<Database> {
  return new Kysely<Database>({ dialect: withEnums(dialect, mapping), plugins: [new CamelCasePlugin()] });
}
