import { defineEnum, type MemberOf, open } from "@enumkit/core";
import { addEnumColumn, type EnumColumn, enumColumn, enumOrder } from "@enumkit/sql";
import {
  type ColumnType,
  type Generated,
  type Insertable,
  type Kysely,
  type Selectable,
  sql,
  type Updateable,
} from "kysely";
import { jsonArrayFrom } from "kysely/helpers/postgres";
import { describe, expectTypeOf, test } from "vitest";
import { Job, Pill, Pills, Status } from "../testing/enums.js";

type ServerStatus = MemberOf<typeof Status>;
const Version = defineEnum("Version", [
  { name: "1.10", key: "Old" },
  { name: "2", key: "New" },
]);
const status = enumColumn(Status, { storage: "integer" });
const history = enumColumn(Status, { storage: "native", array: true });
const job = enumColumn(Job);
const version = enumColumn(Version);
const pill = enumColumn(Pills);

interface Servers {
  id: Generated<number>;
  name: string;
  status: Generated<EnumColumn<typeof status>>;
  previous: EnumColumn<typeof status> | null;
  first: ColumnType<EnumColumn<typeof status>, EnumColumn<typeof status> | undefined, never>;
  history: Generated<EnumColumn<typeof history>>;
  version: EnumColumn<typeof version> | null;
  pill: EnumColumn<typeof pill> | null;
}
declare const db: Kysely<{ servers: Servers; jobs: { server_id: number; status: EnumColumn<typeof job> } }>;
declare const text: string;
const servers = db.selectFrom("servers");
const jobs = db.selectFrom("jobs");
const { Active, Paused } = Status;

describe("enumColumn", () => {
  test("types both sides of its codec", () => {
    expectTypeOf(status.encode(Active)).toEqualTypeOf<number>();
    expectTypeOf(history.encode(Status.values)).toEqualTypeOf<string[]>();
    expectTypeOf(pill.decode("aspirin")).toEqualTypeOf<Pill>();
    expectTypeOf(history.decode("{}")).toEqualTypeOf<ServerStatus[]>();
    // @ts-expect-error another enum's member
    status.encode(Job.Active);
    // @ts-expect-error no storage
    enumColumn(Status, { storage: "int" });
  });

  test("keeps an open enum's unknown names in the column's type", () => {
    const column = enumColumn(open(Status));
    expectTypeOf<ServerStatus>().toExtend<EnumColumn<typeof column>>();
    expectTypeOf<EnumColumn<typeof column>>().not.toExtend<ServerStatus>();
    expectTypeOf<string>().not.toExtend<EnumColumn<typeof column>>();
  });

  test("ties a default and enumOrder's expression to the enum", () => {
    const table = db.schema.createTable("t");
    table.$call(addEnumColumn(db, "v", status, { default: Active })).addPrimaryKeyConstraint("key", ["v"]);
    table.$call(addEnumColumn(db, "v", history, { default: [Active] }));
    // @ts-expect-error another enum's member
    addEnumColumn(db, "v", status, { default: Job.Active });
    // @ts-expect-error one member for a list
    addEnumColumn(db, "v", history, { default: Active });
    servers.where(enumOrder(status, "status"), ">=", enumOrder(status, sql.val(Active)));
    servers.orderBy((eb) => enumOrder(status, eb.ref("previous")));
    // @ts-expect-error another enum's column
    jobs.orderBy((eb) => enumOrder(status, eb.ref("status")));
  });
});

describe("Kysely takes members", () => {
  test("in Selectable, Insertable and Updateable", () => {
    expectTypeOf<Selectable<Servers>["status"]>().toEqualTypeOf<ServerStatus>();
    expectTypeOf<Selectable<Servers>["previous"]>().toEqualTypeOf<ServerStatus | null>();
    expectTypeOf<Selectable<Servers>["history"]>().toEqualTypeOf<ServerStatus[]>();
    expectTypeOf<Insertable<Servers>["status"]>().toEqualTypeOf<ServerStatus | undefined>();
    expectTypeOf<Updateable<Servers>["previous"]>().toEqualTypeOf<ServerStatus | null | undefined>();
  });

  test("in filters", () => {
    servers.where("status", "=", Active).where("status", "in", [Active, Paused]).where("previous", "is", null);
    servers.where("previous", "=", (eb) => eb.val(Active)).where("status", "=", sql.lit(Active));
    servers.where("history", "@>", (eb) => eb.val([Active])).where("history", "@>", [Active]);
    servers.where("pill", "=", Pill.Aspirin);
  });

  test("in writes", () => {
    db.insertInto("servers")
      .values({ name: "a", previous: Active, history: [Active] })
      .onConflict((conflict) => conflict.column("id").doUpdateSet((eb) => ({ status: eb.ref("excluded.status") })));
    db.updateTable("servers").set({ status: Active, previous: null });
    db.updateTable("servers").set((eb) => ({
      status: eb.case().when("status", "=", Active).then(Paused).else(Active).end(),
    }));
  });

  test("and returns them from joins, $narrowType and JSON, also those that look like numbers", async () => {
    const row = await servers
      .innerJoin("jobs as j", "j.server_id", "servers.id")
      .select(["servers.status as own", "j.status", "previous"])
      .select((eb) => jsonArrayFrom(eb.selectFrom("servers").select(["servers.status", "version", "pill"])).as("all"))
      .$narrowType<{ previous: typeof Active }>()
      .executeTakeFirstOrThrow();
    expectTypeOf(row.own).toEqualTypeOf<ServerStatus>();
    expectTypeOf(row.status).toEqualTypeOf<MemberOf<typeof Job>>();
    expectTypeOf(row.previous).toEqualTypeOf<typeof Active>();
    expectTypeOf(row.all).toEqualTypeOf<
      { status: ServerStatus; version: MemberOf<typeof Version> | null; pill: Pill | null }[]
    >();
  });
});

describe("Kysely refuses", () => {
  test("anything but a member in a filter", () => {
    // @ts-expect-error a raw string
    servers.where("status", "=", "active");
    // @ts-expect-error a string variable
    servers.where("status", "=", text);
    // @ts-expect-error another enum's member
    servers.where("status", "=", Job.Active);
    // @ts-expect-error a raw string in a list
    servers.where("status", "in", [Active, "paused"]);
    // @ts-expect-error a code
    servers.where("status", "=", 0);
    // @ts-expect-error a raw string in an object filter
    servers.where((eb) => eb.and({ status: "active" }));
    // @ts-expect-error a raw string in sql.lit
    servers.where("status", "=", sql.lit("active"));
    // @ts-expect-error a pattern
    servers.where("status", "like", "act%");
    // @ts-expect-error a raw string in a case
    servers.select((eb) => eb.case().when("status", "=", "active").then(1).end().as("x"));
    // @ts-expect-error another enum's member in a join
    servers.innerJoin("jobs", (join) => join.on("jobs.status", "=", Active));
    // @ts-expect-error raw SQL without a type
    servers.where("status", "=", sql`'active'`);
  });

  test("anything but a member in a write", () => {
    // @ts-expect-error a raw string
    db.insertInto("servers").values({ name: "a", status: "active" });
    // @ts-expect-error another enum's member
    db.insertInto("servers").values({ name: "a", status: Job.Active });
    // @ts-expect-error a raw string in an array
    db.insertInto("servers").values({ name: "a", history: ["active"] });
    // @ts-expect-error a raw string
    db.updateTable("servers").set({ status: "active" });
    // @ts-expect-error another enum's member
    db.updateTable("servers").set({ status: Job.Active });
    // @ts-expect-error a column that is never updated
    db.updateTable("servers").set({ first: Active });
  });

  test("a union or a subquery of another enum", () => {
    // @ts-expect-error two enums
    servers.select("status").union(jobs.select("status"));
    // @ts-expect-error two enums
    servers.where("status", "in", jobs.select("status"));
  });
});

describe("what the compiler cannot see", () => {
  test("two columns, an order, and a member as plain text all compile", () => {
    servers.innerJoin("jobs", "jobs.status", "servers.status").whereRef("jobs.status", "=", "servers.status");
    servers.innerJoin("jobs", "jobs.server_id", "servers.id").select("status");
    db.insertInto("servers").columns(["status"]).expression(jobs.select("status"));
    servers.where("status", "=", [Active]).where("status", ">", Active).where("name", "=", Active);
    servers.where("first", "=", Active);
  });

  test("a selected member narrows on literals, and on constants only where they match", async () => {
    const { status: member } = await jobs.select("status").executeTakeFirstOrThrow();
    if (member === Job.Active) expectTypeOf(member).toEqualTypeOf<typeof Job.Active>();
    else expectTypeOf(member).toEqualTypeOf<MemberOf<typeof Job>>();
    switch (member) {
      case Job.Queued:
      case Job.Active:
      case Job.Done:
        break;
      default:
        // @ts-expect-error a branded string is not a unit type
        member satisfies never;
    }
    switch (member) {
      case "queued":
      case "active":
      case "done":
        break;
      default:
        member satisfies never;
    }
  });
});
