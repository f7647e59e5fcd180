import { enumOrder } from "@enumkit/sql";
import type { Kysely } from "kysely";
import { type DB, status } from "./database.js";
import { RestartPolicy, ServerStatus } from "./enums.js";
import type { Compose, Server } from "./shapes.js";
import { section } from "./table.js";

export async function store(db: Kysely<DB>, servers: readonly Server[], compose: Compose): Promise<void> {
  for (const { id, name, status, image, server_type } of servers) {
    await db
      .insertInto("servers")
      .values({ id, name, status, arch: image.arch, storage: server_type.storage_type })
      .execute();
  }
  for (const [name, { restart = RestartPolicy.No }] of Object.entries(compose.services)) {
    await db.insertInto("services").values({ name, restart }).execute();
  }
}

/** Reads the rows back. Members go into the queries and come out of them, whatever each column stores. */
export async function report(db: Kysely<DB>): Promise<string[]> {
  const servers = db.selectFrom("servers").orderBy(enumOrder(status, "status")).orderBy("id");
  const restarting = db.selectFrom("services").selectAll().where("restart", "!=", RestartPolicy.No).orderBy("name");
  return [
    section("Servers, in the order of their status", await servers.selectAll().execute()),
    section(
      "Servers where status = ServerStatus.Active",
      await servers.select(["id", "name"]).where("status", "=", ServerStatus.Active).execute(),
    ),
    section("Services where restart != RestartPolicy.No", await restarting.execute()),
  ];
}
