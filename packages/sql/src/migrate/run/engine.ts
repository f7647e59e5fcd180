import type { EnumError } from "@enumkit/core";
import type { Session } from "../../catalog/session.js";
import type { MigrationPhase, MigrationStep, MigrationWarning, TableEffect } from "../change/migration-plan.js";
import type { ParsedChange } from "../change/parse-change.js";
import type { Changing } from "../change/transition.js";
import type { Findings } from "../dependents/findings.js";
import type { Attempt } from "./retry-locks.js";

/** How one kind of database is changed. */
export interface Engine {
  /**
   * Proves what a migration relies on, runs `body` with the settings that it needs, and leaves the session as it was.
   * @throws EnumError `unsupported_driver`
   */
  planning<T>(session: Session, lockTimeout: number, body: (session: Session) => Promise<T>): Promise<T>;
  /** As `planning`, and where the database can, undoes all that `body` did if it throws. */
  writing<T>(session: Session, lockTimeout: number, body: (session: Session) => Promise<T>): Promise<T>;
  /** Waits for the tables without holding up their other users. It comes before the first step, and before each new try. */
  awaitTables(session: Session, tables: readonly string[], attempt: Attempt): Promise<void>;
  /** Makes one try at a phase: runs `body`, which is its steps, in the phase's transaction. */
  inPhase(session: Session, attempt: PhaseAttempt, body: (session: Session) => Promise<void>): Promise<void>;
  plan(planning: Planning): Promise<Draft>;
}

export interface PhaseAttempt extends Attempt {
  readonly phase: Phase;
  readonly lockTimeout: number;
}

export interface Planning {
  readonly session: Session;
  readonly change: ParsedChange;
  /** Gets what the change does to the objects around its columns. */
  readonly findings: Findings;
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
  /** Default: `"table"` if there are `locks`, and otherwise `"none"`. */
  readonly lock?: MigrationPhase["lock"];
  readonly steps: readonly Step[];
}

export interface Step extends MigrationStep {
  /** Makes the step a query that must find no row. */
  readonly refuse?: (rows: readonly never[]) => EnumError;
  /** Puts the session back in order, should a later step fail. */
  readonly undo?: readonly string[];
  /** Set if nothing takes the step back, so that its phase cannot be tried again once it has run. */
  readonly commits?: boolean;
  /** The statement for a patient attempt, if `sql` does not wait at all. */
  readonly patientSql?: string;
  /** Makes the step a loop, alone in its phase, of which `sql` shows one turn. */
  readonly batches?: Batch;
}

/**
 * Goes through the next `size` rows of a table. `took` is how long it held their locks, in milliseconds. It can be
 * called again if it fails.
 */
export type Batch = (
  session: Session,
  size: number,
) => Promise<{ moved: number; took: number; next: Batch | undefined }>;
