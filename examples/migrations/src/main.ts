import { PGlite } from "@electric-sql/pglite";
import { withEnums } from "@enumkit/sql";
import { Kysely, PGliteDialect } from "kysely";
import { type Database, mapping } from "./schema.js";
import { upgrade } from "./upgrade.js";

const db = new Kysely<Database>({ dialect: withEnums(new PGliteDialect({ pglite: new PGlite() }), mapping) });

await upgrade(db);
console.table(await db.selectFrom("servers").selectAll().orderBy("name").execute());
await db.destroy();
