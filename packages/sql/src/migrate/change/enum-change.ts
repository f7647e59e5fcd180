import type { Storage } from "../../column/storages/storage.js";
import type { MigrationStep, MigrationWarning } from "./migration-plan.js";

/** The members of an enum at one point in its history, in declared order. Integer storage needs their codes. */
export type MemberList = readonly (string | { readonly name: string; readonly code: number })[];

/** A column, by the database's own names. Use it for a name with a dot in it, or to set `open`, `only` or `mask`. */
export interface ColumnTarget {
  readonly schema?: string;
  readonly table: string;
  readonly column: string;
  /** `true` drops the column's CHECK and `false` adds one. Left out, the column stays as it is, with or without. */
  readonly open?: boolean;
  /** For a column that holds a `subset`: the names in `to` that it takes. */
  readonly only?: readonly string[];
  /** For a `setColumn` with mask storage: each code is a bit, and a row may hold several. Its CHECK also shows that. */
  readonly mask?: boolean;
}

/** One change to one enum. It is plain data, so an old migration file does not change when the enum does. */
export interface EnumChange {
  /**
   * A PostgreSQL enum type or domain, as `"name"` or `"schema.name"`. Every column of the type is changed with it.
   * Other databases have no such types, and go by `columns` alone.
   */
  readonly type?: string | { readonly schema?: string; readonly name: string };
  /** The columns that hold the enum, as `"table.column"` or `"schema.table.column"`, in any storage. */
  readonly columns?: readonly (string | ColumnTarget)[];
  /**
   * The members before the change. It tells what the database cannot: which name an integer code stood for, and
   * which names a column with no CHECK has lost. Without it each code is taken to keep its member, so give it
   * whenever a code changes or is used again.
   */
  readonly from?: MemberList;
  /** The members after the change. Where a code differs from the one in `from`, the stored codes are rewritten. */
  readonly to: MemberList;
  /** Old name to new name. All apply at once, so swaps and chains are right. */
  readonly rename?: Readonly<Record<string, string>>;
  /** Where the rows of a removed member go: to a name in `to`, or to NULL. In an array, `null` drops the element. */
  readonly remap?: Readonly<Record<string, string | null>>;
  /** Moves the columns to this storage. To or from `"integer"`, `to` has to give the codes. */
  readonly storage?: Storage;
  /**
   * The PostgreSQL type that native columns have afterwards, as `"name"` or `"schema.name"`. Their type is renamed if the
   * change names all of its columns. Otherwise they move to this one, which is created if need be.
   */
  readonly typeName?: string;
  /**
   * Adds, removes and renames with no long lock, on PostgreSQL and MariaDB: rows move in short batches, each of which
   * commits. It cannot run inside a transaction. A run that is stopped is finished by running it again.
   */
  readonly online?: boolean;
  /** How many rows, by key, each online batch goes through. By default it is fitted to about 20 ms. */
  readonly batchSize?: number;
  /** Milliseconds to rest between online batches. Default: 0. */
  readonly pause?: number;
  /** Stops the run before its next step or batch, with the signal's reason as the error. */
  readonly signal?: AbortSignal;
  /** Called, and awaited, after each online batch. If it throws, the migration stops with that error. */
  readonly onProgress?: (progress: RowProgress) => unknown;
  /** Makes a label added to a PostgreSQL type usable later in the same transaction, at the price of a rewrite. */
  readonly usableAtOnce?: boolean;
  /** How long to go on trying for each lock, in milliseconds. The default is 10,000, and 0 is no limit. */
  readonly lockTimeout?: number;
  /**
   * The names of policies, unique indexes and constraints whose meaning the change may alter. Each gets a warning
   * instead. Any other such object makes the change fail with `unsupported_dependency`.
   */
  readonly accept?: readonly string[];
  /**
   * Called, and awaited, for each warning before the first step. If it throws, nothing is changed. By default the
   * warnings that bear on data are printed.
   */
  readonly onWarning?: (warning: MigrationWarning) => unknown;
  /** Called, and awaited, before each step. If it throws, the migration stops with that error. */
  readonly onStep?: (progress: MigrationProgress) => unknown;
}

/** The step that is about to run, and how far the migration has come. */
export interface MigrationProgress extends MigrationStep {
  /** Counts from 1. */
  readonly number: number;
  readonly total: number;
}

/** How far an online run has come with its rows. */
export interface RowProgress {
  /** The rows that have moved. */
  readonly done: number;
  /** The rows that were to move when the run began, or `done` if that is more. */
  readonly total: number;
  /** At the pace so far. Undefined until there is one. */
  readonly millisecondsLeft: number | undefined;
}
