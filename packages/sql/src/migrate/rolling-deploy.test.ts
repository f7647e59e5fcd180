import { type AnyEnum, defineEnum } from "@enumkit/core";
import { databases } from "@enumkit/test-databases";
import { describe, expect, it } from "vitest";
import { checkEnums } from "../check/check-enums.js";
import { enumColumn } from "../column/enum-column.js";
import type { Storage } from "../column/storages/storage.js";
import { withEnums } from "../query/with-enums.js";
import { STORAGES } from "../testing/enums.js";
import { isMariaDb } from "./testing/mysql-server.js";
import { members, Workbench } from "./testing/workbench.js";

// On an embedded database the two servers and the migration would share one session.
const sites = databases
  .filter(({ kind, server }) => server && (kind === "postgres" || isMariaDb))
  .flatMap((database) => STORAGES.map((storage) => ({ title: `${database.name}, ${storage}`, database, storage })));

/** A member is known to the test by its code, whatever a release calls it. */
const CODES: Record<string, number> = { queued: 1, old: 2, paused: 3, active: 4, running: 4 };

/** `names` are a release's members, with `name/alias` for one whose rows may hold both. */
function releaseOf(bench: Workbench, storage: Storage, names: string, unwritten = "") {
  const entries = names.split(" ").map((each) => {
    const [name = "", ...aliases] = each.split("/");
    return { name, aliases, code: CODES[name]! };
  });
  const e: AnyEnum = defineEnum("S", entries as [never]);
  const storedAliases = storage === "integer" ? undefined : entries.flatMap(({ aliases }) => aliases);
  const mapping = { t: { v: enumColumn(e, { storage, storedAliases } as never) } };
  const db = bench.scratch.connect({ wrap: (dialect) => withEnums(dialect, mapping), connections: 2 });
  return { db, mapping, names: entries.map(({ name }) => name), unwritten };
}

type Release = ReturnType<typeof releaseOf>;

/** Writes its own rows, and after each write compares the database's counts with what was acknowledged. */
class Server {
  readonly rows = new Map<number, number>();
  requests = 0;
  /** Set once the rows of `old` may be found as `queued`. */
  merging = false;

  constructor(
    readonly owner: number,
    public release: Release,
  ) {}

  async request() {
    const { db, names, unwritten } = this.release;
    const writable = names.filter((name) => name !== unwritten);
    const v = writable[this.requests % writable.length]!;
    const id = this.owner * 100_000 + ((this.requests * 37) % (this.rows.size + 1));
    if (this.rows.has(id)) await db.updateTable("t").set({ v }).where("id", "=", id).execute();
    else await db.insertInto("t").values({ id, owner: this.owner, v }).execute();
    this.rows.set(id, CODES[v]!);

    const own = db.selectFrom("t").where("owner", "=", this.owner).select(db.fn.countAll().as("n"));
    const groups = await own.select("v").groupBy("v").execute();
    const filtered = await own.where("v", "in", names.slice(-1)).executeTakeFirstOrThrow();
    const merged = (code: number) => (this.merging && code === CODES.old ? CODES.queued! : code);
    const acknowledged = [...this.rows.values()].map(merged).sort();
    expect(new Set(groups.map((group) => group.v)).size).toBe(groups.length);
    expect(groups.flatMap((group) => Array(Number(group.n)).fill(merged(CODES[group.v]!))).sort()).toEqual(
      acknowledged,
    );
    expect(Number(filtered.n)).toBe(acknowledged.filter((code) => code === CODES[names.at(-1)!]).length);
    this.requests++;
  }
}

describe.skipIf(sites.length === 0)("a rolling deploy", () => {
  it.each(sites)("adds, renames and removes under old and new code on $title", async ({ database, storage }) => {
    const bench = await Workbench.open(database, storage, "queued:1 old:2 active:4");
    await bench.run("create table t (id integer primary key, owner integer, v ENUM not null)");
    const release = (names: string, unwritten?: string) => releaseOf(bench, storage, names, unwritten);
    const first = release("queued old active");
    const servers = [new Server(1, first), new Server(2, first)];
    for (const { owner, rows } of servers) {
      const names = Array.from({ length: 150 }, (_, at) => first.names[at % 3]!);
      for (const [at, name] of names.entries()) rows.set(owner * 100_000 + at, CODES[name]!);
      await first.db
        .insertInto("t")
        .values(names.map((v, at) => ({ id: owner * 100_000 + at, owner, v })))
        .execute();
    }

    let running = true;
    const traffic = Promise.all(
      servers.map(async (server) => {
        while (running) await server.request();
      }),
    );
    /** Resolves when each server has begun and ended this many requests, and fails as soon as one does. */
    const serve = async (requests: number) => {
      const goals = servers.map((server) => server.requests + requests + 1);
      while (servers.some((server, at) => server.requests < goals[at]!))
        await Promise.race([traffic, new Promise((resolve) => setTimeout(resolve, 1))]);
    };
    const deploy = async (next: Release) => {
      for (const server of servers) {
        server.release = next;
        await serve(5);
      }
    };
    const migrate = (to: string, remap = {}) =>
      bench.migrate(to, { online: true, batchSize: 40, remap, onProgress: () => serve(0), lockTimeout: 60_000 });

    try {
      await migrate("queued:1 old:2 paused:3 active:4");
      await deploy(release("queued old paused active", "paused"));
      await deploy(release("queued old paused active"));

      if (storage !== "integer") await migrate("queued:1 old:2 paused:3 active:4 running:5");
      await deploy(release("queued old paused active/running"));
      await deploy(release("queued old paused running/active"));
      if (storage === "integer") bench.members = members("queued:1 old:2 paused:3 running:4");
      else await migrate("queued:1 old:2 paused:3 running:4", { active: "running" });

      await deploy(release("queued old paused running", "old"));
      for (const server of servers) server.merging = true;
      await migrate("queued:1 paused:3 running:4", { old: "queued" });
      const last = release("queued paused running");
      await deploy(last);
      expect(await checkEnums(bench.scratch.db, last.mapping, { values: true })).toEqual([]);
    } finally {
      running = false;
      await traffic;
    }
  });
});
