import { EnumError } from "@enumkit/core";
import { databases, oldSqlite, type Scratch, type TestDatabase } from "@enumkit/test-databases";
import { expect } from "vitest";
import type { Storage } from "../../column/storages/storage.js";
import { columnType, STORAGES as KINDS, listCondition, storageOn } from "../../column/storages/storages.js";
import { detectDialect } from "../../dialects/detect-dialect.js";
import { checkName } from "../../dialects/names.js";
import { literalList } from "../../dialects/sql-text.js";
import { STORAGES } from "../../testing/enums.js";
import { FULL_TESTS } from "../../testing/full-tests.js";
import { scratchFor } from "../../testing/scratch.js";
import type { EnumChange } from "../change/enum-change.js";
import type { EnumMigration } from "../change/migration-plan.js";
import { migrateEnum } from "../migrate-enum.js";
import { schemaOf } from "./schema-of.js";

export const allDatabases = [...databases, oldSqlite];

/** Each database with each storage. On SQLite, native storage is text storage. */
export const sites = allDatabases.flatMap((database) =>
  STORAGES.filter((storage) => database.kind !== "sqlite" || storage !== "native").map((storage) => ({
    title: `${database.name}, ${storage}`,
    database,
    storage,
  })),
);

/** For long suites. PGlite is slow, so without FULL_TESTS it leaves text and integer storage to SQLite. */
export const mainSites = sites.filter(
  ({ database, storage }) => FULL_TESTS || database.name !== "PGlite" || storage === "native",
);

export type Members = { name: string; code: number }[];

/** `members("a b:7")`: a name's code is its first letter's place in the alphabet, unless one is given. */
export function members(list: string): Members {
  return list.split(" ").map((each) => {
    const [name = "", code = name.charCodeAt(0) - 96] = each.split(":");
    return { name, code: Number(code) };
  });
}

export function codes({ warnings }: EnumMigration): string[] {
  return warnings.map(({ code }) => code);
}

/** The error that a call is refused with. */
export async function refusal(call: Promise<unknown>): Promise<EnumError> {
  const error = await call.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(EnumError);
  return error;
}

/** A scratch database with one enum, whose members it keeps track of. */
export class Workbench {
  readonly dialect;
  private typeExists = false;

  constructor(
    readonly scratch: Scratch,
    readonly storage: Storage,
    public members: Members,
  ) {
    this.dialect = detectDialect(scratch.db);
  }

  static async open(database: TestDatabase, storage: Storage, list: string | Members = "a b c"): Promise<Workbench> {
    return new Workbench(await scratchFor(database), storage, typeof list === "string" ? members(list) : list);
  }

  stored(name: string): string | number {
    return this.storage === "integer" ? this.members.find((member) => member.name === name)!.code : name;
  }

  literal(name: string | null): string {
    return name === null ? "null" : this.dialect.literal(this.stored(name));
  }

  /** Runs statements in which `{a}` is the member `a`, and `v ENUM` or `v ENUM[]` a column of the enum with its CHECK. */
  async run<Row = Record<string, unknown>>(...statements: string[]): Promise<Row[]> {
    const { dialect, storage } = this;
    const values = this.members.map(({ name }) => this.stored(name));
    if (dialect.kind === "postgres" && storage === "native" && !this.typeExists) {
      await this.scratch.run(`create type s as enum (${literalList(dialect, values)})`);
      this.typeExists = true;
    }
    const expand = (statement: string): string => {
      const table = /create table (?:\w+\.)?(\w+)/.exec(statement)?.[1] ?? "";
      return statement
        .replace(/\{(\w+)\}(?!')/g, (_, name) => this.literal(name))
        .replace(/(\w+) ENUM(\[\])?((?:\[[^\]]*\]|[^,)])*)/g, (_, column, array, rest) => {
          const spec = {
            storage: storageOn(dialect, KINDS[storage]),
            array: !!array,
            values,
            type: { schema: undefined, name: "s" },
          };
          const check = `constraint ${checkName(table, column)} check (${listCondition(dialect, column, spec)})`;
          const definition = `${column} ${columnType(dialect, spec)}${rest}`;
          return spec.storage.hasLabels ? definition : `${definition}${dialect.checkSeparator("create")} ${check}`;
        });
    };
    return this.scratch.run<Row>(...statements.map(expand));
  }

  /** The table `t(id, v)`, with a row for each name. */
  async fill(names: readonly (string | null)[], attributes = ""): Promise<void> {
    await this.run(`create table t (id integer primary key, v ENUM ${attributes})`);
    await this.scratch.run(
      `insert into t values ${names.map((name, id) => `(${id}, ${this.literal(name)})`).join(", ")}`,
    );
  }

  change(to: string | Members, rest: Partial<EnumChange> = {}): EnumChange {
    const after = typeof to === "string" ? members(to) : to;
    return { columns: ["t.v"], from: this.members, to: after, onWarning() {}, ...rest };
  }

  async migrate(to: string | Members, rest: Partial<EnumChange> = {}, db = this.scratch.db) {
    const change = this.change(to, rest);
    const result = await migrateEnum(db, change);
    this.members = change.to as Members;
    return result;
  }

  /** The members in a column, by id. */
  async names(table = "t", column = "v"): Promise<unknown[]> {
    const value = this.dialect.kind === "postgres" ? `to_json(${column})` : column;
    const rows = await this.scratch.run<{ v: unknown }>(`select ${value} as v from ${table} order by id`);
    const nameOf = (v: unknown): unknown =>
      Array.isArray(v)
        ? v.map(nameOf)
        : typeof v === "number"
          ? (this.members.find(({ code }) => code === v)?.name ?? v)
          : v;
    return rows.map(({ v }) => nameOf(v));
  }

  schema(): Promise<string[]> {
    return schemaOf(this.scratch, this.dialect.kind);
  }
}
