import type { Kysely } from "kysely";
import { Migrator } from "kysely/migration";
import * as create from "./migrations/1-create-servers.js";
import * as add from "./migrations/2-add-paused.js";
import * as rename from "./migrations/3-rename-active.js";
import * as remove from "./migrations/4-remove-deleting.js";
import type { Database } from "./schema.js";

const migrations = {
  "1-create-servers": create,
  "2-add-paused": add,
  "3-rename-active": rename,
  "4-remove-deleting": remove,
};

export function migratorFor(db: Kysely<Database>): Migrator {
  // An online change commits batch by batch.
  return new Migrator({ db, disableTransactions: true, provider: { getMigrations: async () => migrations } });
}
