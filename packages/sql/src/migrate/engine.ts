import type { EnumError } from "@enumkit/core";
import type { ColumnTarget, MigrationStep } from "./enum-change.js";
import type { MigrationWarning, TableEffect } from "./migration-plan.js";
import type { Change } from "./parse-change.js";
import type { Session } from "./session.js";
import type { StoredColumn } from "./stored-column.js";
import type { Changing } from "./transition.js";

/** How one kind of database is read and changed. */
export interface Engine {
  /** Runs `body` with the settings that reading needs, and leaves the session as it was. */
  reading<T>(session: Session, lockTimeout: number | undefined, body: () => Promise<T>): Promise<T>;
  /** As `reading`, and where the database can, undoes all that `body` did if it throws. */
  writing<T>(session: Session, lockTimeout: number, body: () => Promise<T>): Promise<T>;
  readColumn(session: Session, target: ColumnTarget): Promise<StoredColumn | undefined>;
  plan(planning: Planning): Promise<Draft>;
  /** What to tell a user whose migration failed in a step. */
  readonly afterFailure: string;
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
