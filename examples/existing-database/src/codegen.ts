// With a server, this is `kysely-codegen --camel-case --out-file src/generated/db.ts`. That command takes only a URL.
import { generate, PostgresDialect } from "kysely-codegen";
import { db } from "./plain-database.js";

const [outFile = "src/generated/db.ts"] = process.argv.slice(2);
await generate({ db, dialect: new PostgresDialect(), camelCase: true, outFile });
await db.destroy();
