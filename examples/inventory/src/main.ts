import { parseArgs } from "node:util";
import { loadFile } from "@enumkit/core/node";
import { jsonCodec } from "@enumkit/json";
import { yamlCodec } from "@enumkit/yaml";
import { withTables } from "./database.js";
import { ServerStatus } from "./enums.js";
import { report, store } from "./inventory.js";
import { Compose, Server } from "./shapes.js";
import { fiveFormats, typo } from "./tour.js";

const input = (name: string): URL => new URL(`../inputs/${name}`, import.meta.url);

try {
  const { values: files } = parseArgs({ options: { servers: { type: "string" }, compose: { type: "string" } } });
  const servers = await loadFile(files.servers ?? input("servers.json"), jsonCodec([Server]));
  const compose = await loadFile(files.compose ?? input("compose.yaml"), yamlCodec(Compose));

  const url = process.env.POSTGRES_URL;
  const tables = await withTables(url, async (db) => {
    await store(db, servers, compose);
    return report(db);
  });
  const database = `Database: ${url ? "the PostgreSQL server at POSTGRES_URL" : "PostgreSQL, embedded (PGlite)"}`;
  console.log([database, ...tables, fiveFormats(ServerStatus.Active), typo()].join("\n\n"));
} catch (error) {
  console.error(error instanceof Error && error.message ? error.message : error);
  process.exitCode = 1;
}
