import { join } from "node:path";
import type { EnumMapping } from "@enumkit/sql";
import { databases, type Scratch } from "@enumkit/test-databases";
import { createJiti } from "jiti";
import wasm from "node-sqlite3-wasm";
import { onTestFinished } from "vitest";
import { runCli } from "../../testing/cli.js";
import { filesIn } from "../../testing/generated.js";
import { createProject, type Files } from "../../testing/project.js";

export const SERVERS = databases.filter(({ server }) => server);

/** A project whose `pull` reads this URL and writes to `out`. */
export function pulling(url: string, folder = createProject()) {
  const run = (...args: string[]) => runCli(args, folder);
  const files = () => filesIn(join(folder, "out"));
  return {
    folder,
    url,
    run,
    files,
    pull: (...args: string[]) => run("pull", "--url", url, "--out", "out", ...args),
    /** The names of the enums in the folder. */
    names: () => [...(files()["index.ts"] ?? "").matchAll(/export \{ (\S+) \}/g)].map(([, name]) => name),
    async mapping(): Promise<EnumMapping> {
      const jiti = createJiti(join(folder, "index.js"), { moduleCache: false, fsCache: false });
      return (await jiti.import<{ mapping: EnumMapping }>("./out/mapping.ts")).mapping;
    },
  };
}

/** A project with the SQLite file `shop.db`. */
export function sqliteProject(schema: string, files: Files = {}) {
  const project = pulling("shop.db", createProject(files));
  const exec = (statements: string): void => {
    const database = new wasm.Database(join(project.folder, "shop.db"));
    database.exec(statements);
    database.close();
  };
  exec(schema);
  return { ...project, exec };
}

/** A project with an empty database on a server. */
export async function serverProject(server: (typeof SERVERS)[number]) {
  const scratch: Scratch = await server.open();
  onTestFinished(() => scratch.close());
  return { ...pulling(scratch.url!), scratch };
}
