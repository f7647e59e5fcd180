import type { Dialect } from "kysely";
import { intercept } from "../../testing/faulty-drivers.js";

/** A dialect that shows `see` the rows of every result, as the driver returns them. */
export function watchRows(dialect: Dialect, see: (rows: readonly unknown[]) => unknown): Dialect {
  return intercept(dialect, async (query, execute) => {
    const result = await execute(query);
    see(result.rows);
    return result;
  });
}
