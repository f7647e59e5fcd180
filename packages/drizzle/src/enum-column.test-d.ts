import { defineEnum, type MemberOf } from "@enumkit/core";
import { eq, inArray } from "drizzle-orm";
import { mysqlTable } from "drizzle-orm/mysql-core";
import { pgTable } from "drizzle-orm/pg-core";
import { sqliteTable } from "drizzle-orm/sqlite-core";
import { expectTypeOf, test } from "vitest";
import { enumColumn as mysqlColumn } from "./mysql.js";
import { enumColumn } from "./pg.js";
import { enumColumn as sqliteColumn } from "./sqlite.js";

const Status = defineEnum("Status", [{ name: "active", code: 1 }]);
type Status = MemberOf<typeof Status>;
const Other = defineEnum("Other", ["active"]);

const status = enumColumn(Status, { storage: "integer" });
const servers = pgTable("servers", {
  status: status("status").notNull().default(Status.Active),
  previous: status(),
  past: status().array().notNull(),
});

test("rows hold members", () => {
  expectTypeOf(servers.$inferSelect).toEqualTypeOf<{ status: Status; previous: Status | null; past: Status[] }>();
  expectTypeOf(servers.$inferInsert.status).toEqualTypeOf<Status | undefined>();
  expectTypeOf(mysqlTable("t", { s: mysqlColumn(Status)("s").notNull() }).$inferSelect).toEqualTypeOf<{ s: Status }>();
  expectTypeOf(sqliteTable("t", { s: sqliteColumn(Status)() }).$inferSelect).toEqualTypeOf<{ s: Status | null }>();
});

test("filters and defaults take only members", () => {
  eq(servers.status, Status.Active);
  // @ts-expect-error a raw string
  eq(servers.status, "active");
  // @ts-expect-error another enum's member
  inArray(servers.status, [Other.Active]);
  // @ts-expect-error a code
  status().default(1);
});

test("the stored value follows the storage", () => {
  expectTypeOf(status.encode(Status.Active)).toEqualTypeOf<number>();
  expectTypeOf(enumColumn(Status).encode(Status.Active)).toEqualTypeOf<string>();
});
