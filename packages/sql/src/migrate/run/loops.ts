import type { EnumError } from "@enumkit/core";
import { printable } from "@enumkit/core/adapter";
import { labelOf, type StoredColumn } from "../../catalog/stored-column.js";
import { notOnline } from "../change/online.js";
import type { Batch, Phase } from "./engine.js";

/** The phases that move the rows of one table: all of them, and later any that were written meanwhile. */
export interface Loops {
  readonly move: Phase;
  readonly sweep: Phase;
}

/** `sql` shows a batch, and `straggler` finds a row that has yet to move. */
export function loopsOf(column: StoredColumn, sql: string, first: Batch, straggler: string): Loops {
  const phase = (description: string, batches: Batch): Phase => ({
    locks: [],
    lock: "rows",
    steps: [{ description, sql, batches }],
  });
  const ifNeeded: Batch = async (session, size) =>
    (await session.query(straggler)).length > 0 ? first(session, size) : { moved: 0, took: 0, next: undefined };
  return {
    move: phase(`Move the values of ${labelOf(column)}, in batches`, first),
    sweep: phase(`Move any old values written to ${labelOf(column)} meanwhile`, ifNeeded),
  };
}

export function noKey({ table, column }: StoredColumn): EnumError {
  const reason = `${printable(table, 200)} has no primary key, or other unique key without NULLs, apart from ${printable(column)}`;
  return notOnline(reason, "Add one, or leave out `online`");
}

/** Runs a statement, and says how long it took. */
export async function timed<T>(statement: () => Promise<T>): Promise<{ result: T; took: number }> {
  const start = performance.now();
  return { result: await statement(), took: performance.now() - start };
}
