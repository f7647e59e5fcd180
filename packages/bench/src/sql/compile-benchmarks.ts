// What each query pays before it is sent.
import assert from "node:assert/strict";
import { withEnums } from "@enumkit/sql";
import {
  type Compilable,
  type Dialect,
  DummyDriver,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
} from "kysely";
import type { Benchmark, Figures } from "../benchmark.js";
import { race } from "../race.js";
import { columnsIn, type Server, serverAt } from "./server-table.js";

/** Only `servers` is mapped. */
interface Database {
  servers: Server & { account_id: number };
  volumes: Database["servers"];
  accounts: { id: number; email: string };
}

type Build = (db: Kysely<Database>, server: Server) => Compilable;

const dialect: Dialect = {
  createAdapter: () => new PostgresAdapter(),
  createDriver: () => new DummyDriver(),
  createIntrospector: (db) => new PostgresIntrospector(db),
  createQueryCompiler: () => new PostgresQueryCompiler(),
};

function raceCompile(build: Build, size: number): Promise<Figures> {
  const columns = columnsIn("text");
  const plain = new Kysely<Database>({ dialect });
  const mapped = new Kysely<Database>({ dialect: withEnums(dialect, { servers: columns }) });
  const servers = Array.from({ length: size }, (_, id) => serverAt(id));
  const compile = (db: Kysely<Database>) => servers.map((server) => build(db, server).compile().parameters);
  assert.deepEqual(compile(mapped), compile(plain));
  // The goals are close to 1, so single calls take turns, and a slow spell of the machine falls on both.
  return race(
    { enumkit: () => compile(mapped), "plain Kysely": () => compile(plain) },
    { slow: true, rounds: size > 2000 ? 31 : 201 },
  );
}

function joinOn(table: "servers" | "volumes"): Build {
  const [key, status] = [`${table}.account_id`, `${table}.status`] as const;
  const selected = [`${table}.id`, `${table}.name`, status, "accounts.email"] as const;
  return (db, server) =>
    db.selectFrom(table).innerJoin("accounts", "accounts.id", key).select(selected).where(status, "=", server.status);
}

const twoFilters: Build = (db, { status, zone }) =>
  db
    .selectFrom("servers")
    .select(["id", "name", "status"])
    .where("status", "=", status)
    .where("zone", "in", [zone])
    .orderBy("id")
    .limit(10);

const common = { size: 1000, unit: "ms", baseline: "plain Kysely" } as const;

export const compileBenchmarks: readonly Benchmark[] = [
  {
    ...common,
    id: "sql-compile-join",
    title: "Build and compile {size} joins with one enum filter",
    goal: 2,
    run: (size) => raceCompile(joinOn("servers"), size),
  },
  {
    ...common,
    id: "sql-compile-unmapped",
    title: "Build and compile {size} joins with no mapped table",
    goal: 1.25,
    run: (size) => raceCompile(joinOn("volumes"), size),
  },
  {
    ...common,
    id: "sql-compile-filters",
    title: "Build and compile {size} queries with two enum filters",
    run: (size) => raceCompile(twoFilters, size),
  },
];
