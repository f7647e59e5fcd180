import type { EnumError } from "@enumkit/core";
import type { ColumnTarget, MigrationStep } from "./enum-change.js";
import type { MigrationWarning, TableEffect } from "./migration-plan.js";
import type { Change } from "./parse-change.js";
import type { Session } from "./session.js";
import type { StoredColumn } from "./stored-column.js";
import type { Changing } from "./transition.js";

/** How one kind of database is read and changed. */
export interface Engine {
  /** Runs `body`, which reads the catalog. It asks as little of the driver as it can. */
  reading<T>(session: Session, body: () => Promise<T>): Promise<T>;
  /**
   * Proves what a migration relies on, runs `body` with the settings that it needs, and leaves the session as it was.
   * @throws EnumError `unsupported_driver`
   */
  planning<T>(session: Session, lockTimeout: number, body: (session: Session) => Promise<T>): Promise<T>;
  /** As `planning`, and where the database can, undoes all that `body` did if it throws. */
  writing<T>(session: Session, lockTimeout: number, body: (session: Session) => Promise<T>): Promise<T>;
  readColumn(session: Session, target: ColumnTarget): Promise<StoredColumn | undefined>;
  plan(planning: Planning): Promise<Draft>;
}

export interface Planning {
  readonly session: Session;
  readonly change: Change;
  /** Refuses a change that would strand rows of these columns. */
  review(columns: readonly Changing[]): Promise<void>;
}

export interface Draft {
  readonly steps: readonly Step[];
  readonly tables: readonly TableEffect[];
  readonly warnings: readonly MigrationWarning[];
}

export interface Step extends MigrationStep {
  /** Makes the step a query that must find no row. */
  readonly refuse?: (rows: readonly never[]) => EnumError;
  /** Puts the session back in order, should a later step fail. */
  readonly undo?: readonly string[];
}
