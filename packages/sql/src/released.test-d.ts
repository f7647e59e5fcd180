import type { Kysely } from "kysely";
import { expectTypeOf, test } from "vitest";
import { up } from "./testing/fixtures/release-0.1.0/migration.js";

test("the migration file that 0.1.0 wrote compiles", () => {
  expectTypeOf(up).toEqualTypeOf<(db: Kysely<unknown>) => Promise<void>>();
});
