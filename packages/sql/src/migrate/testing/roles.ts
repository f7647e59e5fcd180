import type { TestDatabase } from "@enumkit/test-databases";
import { onTestFinished } from "vitest";

/** Roles belong to the whole server, so they go after the database that uses them. */
export function newRoles(database: TestDatabase, count: number): string[] {
  const names = Array.from({ length: count }, () => `enumkit_${crypto.randomUUID().slice(0, 8)}`);
  onTestFinished(async () => {
    const scratch = await database.open();
    await scratch.run(`drop role if exists ${names.join(", ")}`).finally(() => scratch.close());
  });
  return names;
}
