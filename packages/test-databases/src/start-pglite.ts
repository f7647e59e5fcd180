import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { PGlite } from "@electric-sql/pglite";

const entry = createRequire(import.meta.url).resolve("@electric-sql/pglite");
const { version } = JSON.parse(readFileSync(join(dirname(entry), "../package.json"), "utf8"));
const DATA_DIRECTORY = fileURLToPath(new URL(`../node_modules/.cache/pglite-${version}.tar`, import.meta.url));

/** A new, empty PGlite. Most of a start goes to `initdb`, so the first one saves its data directory for all later ones. */
export async function startPglite(): Promise<PGlite> {
  if (!existsSync(DATA_DIRECTORY)) await saveDataDirectory();
  return PGlite.create({ loadDataDir: new Blob([readFileSync(DATA_DIRECTORY)]) });
}

async function saveDataDirectory(): Promise<void> {
  const pglite = await PGlite.create();
  const archive = await pglite.dumpDataDir("none");
  await pglite.close();
  // Another process may be doing the same, and must never read half a file.
  const draft = `${DATA_DIRECTORY}.${crypto.randomUUID()}`;
  mkdirSync(dirname(draft), { recursive: true });
  writeFileSync(draft, new Uint8Array(await archive.arrayBuffer()));
  renameSync(draft, DATA_DIRECTORY);
}
