import { EnumError } from "@enumkit/core";
import { printable } from "@enumkit/core/adapter";
import type { SqliteDatabase } from "kysely";
import { pathFrom } from "../../command/path-from.js";
import { isFile } from "../../evolution/snapshot/typescript-source.js";
import type { ProjectPackages } from "./project-packages.js";

/** What `better-sqlite3` and `node:sqlite` have in common. */
interface Database {
  prepare(sql: string): { all(...parameters: unknown[]): unknown[] };
  close(): void;
}

interface WasmDatabase {
  all(sql: string, parameters: unknown[]): unknown[];
  close(): void;
}

type Opener<T> = new (path: string, options: object) => T;

/** Opens a file for reading alone, with the first driver that the project has. @throws EnumError */
export async function openSqlite(path: string, packages: ProjectPackages): Promise<SqliteDatabase> {
  if (!isFile(path)) {
    throw new EnumError("file_unreadable", `There is no SQLite file ${printable(pathFrom(process.cwd(), path), 300)}.`);
  }
  const database = await open(path, packages);
  const refuse = (): never => {
    throw new EnumError("unsupported_driver", "This connection only reads whole results.");
  };
  return {
    prepare: (sql) => ({
      reader: true,
      all: (parameters) => database.prepare(sql).all(...parameters),
      run: refuse,
      iterate: refuse,
    }),
    close: () => database.close(),
  };
}

async function open(path: string, packages: ProjectPackages): Promise<Database> {
  const better = await packages.find<{ default: Opener<Database> }>("better-sqlite3");
  if (better) return new better.default(path, { readonly: true });

  const builtIn = process.getBuiltinModule("node:sqlite") as { DatabaseSync: Opener<Database> } | undefined;
  if (builtIn) return new builtIn.DatabaseSync(path, { readOnly: true });

  const wasm = await packages.find<{ default: { Database: Opener<WasmDatabase> } }>("node-sqlite3-wasm");
  if (wasm) {
    const database = new wasm.default.Database(path, { readOnly: true });
    return {
      prepare: (sql) => ({ all: (...parameters) => database.all(sql, parameters) }),
      close: () => database.close(),
    };
  }
  const others = "node-sqlite3-wasm does too, and so does Node 22.13 or later alone";
  throw new EnumError(
    "missing_package",
    `Reading SQLite needs a driver in your project. Run: npm install better-sqlite3 (${others})`,
  );
}
