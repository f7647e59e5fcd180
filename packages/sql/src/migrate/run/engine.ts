import type { EnumError } from "@enumkit/core";
import type { Session } from "../../catalog/session.js";
import type { MigrationStep } from "../change/enum-change.js";
import type { MigrationWarning, TableEffect } from "../change/migration-plan.js";
import type { ParsedChange } from "../change/parse-change.js";
import type { Changing } from "../change/transition.js";

/** How one kind of database is changed. */
export interface Engine {
  /**
   * Proves what a migration relies on, runs `body` with the settings that it needs, and leaves the session as it was.
   * @throws EnumError `unsupported_driver`
   */
  planning<T>(session: Session, lockTimeout: number, body: (session: Session) => Promise<T>): Promise<T>;
  /** As `planning`, and where the database can, undoes all that `body` did if it throws. */
  writing<T>(session: Session, lockTimeout: number, body: (session: Session) => Promise<T>): Promise<T>;
  /** Runs `body`, which is the steps of one phase, in the phase's transaction. */
  inPhase(session: Session, phase: Phase, body: (session: Session) => Promise<void>): Promise<void>;
  plan(planning: Planning): Promise<Draft>;
}

export interface Planning {
  readonly session: Session;
  readonly change: ParsedChange;
  /** Refuses a change that leaves rows of these columns with no member. */
  review(columns: readonly Changing[]): Promise<void>;
}

export interface Draft {
  readonly phases: readonly Phase[];
  readonly tables: readonly TableEffect[];
  readonly warnings: readonly MigrationWarning[];
}

/** Steps that take their locks together, and give them up together. */
export interface Phase {
  /** The tables that other connections have to wait for, as SQL. */
  readonly locks: readonly string[];
  readonly steps: readonly Step[];
}

export interface Step extends MigrationStep {
  /** Makes the step a query that must find no row. */
  readonly refuse?: (rows: readonly never[]) => EnumError;
  /** Puts the session back in order, should a later step fail. */
  readonly undo?: readonly string[];
}
