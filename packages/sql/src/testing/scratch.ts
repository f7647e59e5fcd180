import type { Scratch, TestDatabase } from "@enumkit/test-databases";
import { onTestFinished } from "vitest";

/** An empty database that is dropped when the running test ends. */
export async function scratchFor(database: TestDatabase): Promise<Scratch> {
  const scratch = await database.open();
  onTestFinished(() => scratch.close());
  return scratch;
}
