import { type Dialect, Kysely, type KyselyConfig, sql } from "kysely";

export type DatabaseKind = "postgres" | "mysql" | "sqlite";

/** A database that tests can run on. */
export interface TestDatabase {
  readonly name: "PGlite" | "SQLite" | "SQLite 3.41" | "PostgreSQL" | "MySQL";
  readonly kind: DatabaseKind;
  /** Whether each `connect` gets connections of its own. An embedded database has one session. */
  readonly server: boolean;
  /** Makes an empty database. */
  open(): Promise<Scratch>;
}

export interface ConnectOptions extends Omit<KyselyConfig, "dialect"> {
  /** Wraps the dialect, as `withEnums` does. */
  readonly wrap?: (dialect: Dialect) => Dialect;
  /** The size of a server's pool. Default: 1, so that a session setting holds for the next statement. */
  readonly connections?: number;
  /** More options for the pool of `pg` or `mysql2`. */
  readonly pool?: object;
}

// biome-ignore lint/suspicious/noExplicitAny: Kysely's own spelling for a database whose tables are not typed
type Untyped = any;

/** An empty database, which lasts until `close`. */
export interface Scratch {
  /** A server's database has one, for other processes. */
  readonly url?: string;
  /** Plain Kysely. */
  readonly db: Kysely<Untyped>;
  /** Another Kysely on the same data. `close` destroys it. */
  connect<DB = Untyped>(options?: ConnectOptions): Kysely<DB>;
  /** Runs statements on `db` one by one, and returns the rows of the last. */
  run<Row = Record<string, unknown>>(...statements: string[]): Promise<Row[]>;
  /** Ends every connection and drops the database. */
  close(): Promise<void>;
}

export function createScratch(
  dialectFor: (options: ConnectOptions) => Dialect,
  drop: () => Promise<void>,
  url?: string,
): Scratch {
  const opened: { destroy(): Promise<void> }[] = [];
  const connect = <DB>(options: ConnectOptions = {}): Kysely<DB> => {
    const { wrap = (dialect) => dialect, plugins, log } = options;
    const db = new Kysely<DB>({ dialect: wrap(dialectFor(options)), plugins, log });
    opened.push(db);
    return db;
  };
  const db = connect<Untyped>();
  return {
    url,
    db,
    connect,
    async run<Row>(...statements: string[]): Promise<Row[]> {
      let rows: Row[] = [];
      for (const statement of statements) ({ rows } = await sql.raw<Row>(statement).execute(db));
      return rows;
    },
    async close(): Promise<void> {
      try {
        await Promise.all(opened.map((each) => each.destroy()));
      } finally {
        await drop();
      }
    },
  };
}

/** A name that no other run on the same server has. */
export function scratchName(): string {
  return `enumkit_${crypto.randomUUID().replaceAll("-", "")}`;
}

export function withDatabase(url: string, name: string): string {
  const address = new URL(url);
  address.pathname = `/${name}`;
  return address.href;
}
