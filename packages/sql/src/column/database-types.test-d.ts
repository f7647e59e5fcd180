import { defineEnum, fromEnum, type MemberOf, open, subset } from "@enumkit/core";
import {
  type EnumColumn,
  enumColumn,
  type JsonColumn,
  jsonColumn,
  type MappingOf,
  type SetColumn,
  setColumn,
  type WithEnums,
} from "@enumkit/sql";
import type { ColumnType, Generated, GeneratedAlways, Insertable, Kysely, Selectable, Updateable } from "kysely";
import { describe, expectTypeOf, test } from "vitest";
import { Job, type Pill, Pills } from "../testing/enums.js";

const Status = defineEnum("ServerStatus", ["creating", "active", "paused"]);
type ServerStatus = MemberOf<typeof Status>;
enum Size {
  Small = "s",
  Medium = "m",
}
const status = enumColumn(Status);
const history = enumColumn(Status, { array: true });
const job = enumColumn(Job);
const pill = enumColumn(Pills, { storage: "integer" });
const size = enumColumn(fromEnum("Size", Size));

/** As kysely-codegen writes it, with a `Generated` that takes a union apart. */
type Default<T> =
  T extends ColumnType<infer S, infer I, infer U> ? ColumnType<S, I | undefined, U> : ColumnType<T, T | undefined, T>;
type Names = "creating" | "active" | "paused";
interface Introspected {
  servers: {
    id: Default<number>;
    status: Default<Names>;
    old_status: Default<Names | null>;
    history: Names[] | null;
    pill: number;
    size: GeneratedAlways<string>;
    made_at: ColumnType<Date, Date | string, Date | string>;
  };
  "tenant.servers": { status: string };
  "audit.servers": { status: string };
  plain_notes: { text: string };
}
const pulled = { servers: { status, old_status: status, history, pill, size }, "audit.servers": {} };

describe("WithEnums", () => {
  type DB = WithEnums<Introspected, typeof pulled>;

  test("gives the mapped columns members, and keeps null, arrays and the other columns", () => {
    expectTypeOf<Selectable<DB["servers"]>>().toEqualTypeOf<{
      id: number;
      status: ServerStatus;
      old_status: ServerStatus | null;
      history: ServerStatus[] | null;
      pill: EnumColumn<typeof pill>;
      size: EnumColumn<typeof size>;
      made_at: Date;
    }>();
    expectTypeOf<DB["plain_notes"]>().toEqualTypeOf<{ text: string }>();
  });

  test("keeps what may and may not be written", () => {
    expectTypeOf<{ pill: Pill; made_at: string }>().toExtend<Insertable<DB["servers"]>>();
    expectTypeOf<{ made_at: string }>().not.toExtend<Insertable<DB["servers"]>>();
    expectTypeOf<Updateable<DB["servers"]>>().not.toHaveProperty("size");
  });

  test("refuses a raw string in a query", () => {
    const servers = (null as unknown as Kysely<DB>).selectFrom("servers");
    servers.where("status", "=", Status.Active);
    // @ts-expect-error
    servers.where("status", "=", "active");
  });

  test("finds a table's key as withEnums does", () => {
    expectTypeOf<DB["tenant.servers"]["status"]>().toEqualTypeOf<ServerStatus>();
    expectTypeOf<DB["audit.servers"]["status"]>().toEqualTypeOf<string>();
    type Qualified = WithEnums<{ jobs: { job: string } }, { "public.jobs": { job: typeof job } }>;
    expectTypeOf<Qualified["jobs"]["job"]>().toEqualTypeOf<MemberOf<typeof Job>>();
  });

  test("fits CamelCasePlugin", () => {
    type Camel = WithEnums<
      { "auditLog.serverEvents": { oldStatus: string | null; address1: string; _Kind: string; newStatus: string } },
      { "audit_log.server_events": Record<"old_status" | "address_1" | "_kind", typeof status> },
      "camel"
    >;
    expectTypeOf<Camel["auditLog.serverEvents"]>().toEqualTypeOf<{
      oldStatus: ServerStatus | null;
      address1: ServerStatus;
      _Kind: ServerStatus;
      newStatus: string;
    }>();
  });
});

describe("MappingOf", () => {
  interface DB {
    servers: { id: Generated<number>; status: Generated<EnumColumn<typeof status>>; history: ServerStatus[] | null };
    doses: { pill: Pill | null; size: Size; made: Date };
    notes: {
      id: string & { readonly brand: "id" };
      key: `n_${string}`;
      kind: "a" | "b";
      bit: 0 | 1;
      text: string;
      data: unknown;
    };
  }
  const servers = { status, history };
  const doses = { pill, size };

  test("takes the mapping of every column of members, and of more", () => {
    ({ servers, doses }) satisfies MappingOf<DB>;
    ({ servers, doses, notes: { text: job } }) satisfies MappingOf<DB>;
  });

  test("refuses a wrong table or column", () => {
    // @ts-expect-error
    ({ servers, doses, note: { text: job } }) satisfies MappingOf<DB>;
    // @ts-expect-error
    ({ servers, doses, notes: { txet: job } }) satisfies MappingOf<DB>;
    // @ts-expect-error
    ({ servers, doses: { pill, size, made: job } }) satisfies MappingOf<DB>;
  });

  test("refuses another enum, another view of it, and an array for one member", () => {
    type Fits<Column> =
      { servers: { status: Column; history: typeof history }; doses: typeof doses } extends MappingOf<DB>
        ? true
        : false;
    const narrower = enumColumn(subset(Status, [Status.Active]));
    const wider = enumColumn(open(Status));
    expectTypeOf<Fits<typeof status>>().toEqualTypeOf<true>();
    expectTypeOf<Fits<typeof job> | Fits<typeof history>>().toEqualTypeOf<false>();
    expectTypeOf<Fits<typeof narrower> | Fits<typeof wider>>().toEqualTypeOf<false>();
  });

  test("refuses a mapping that leaves out members of any kind of enum", () => {
    expectTypeOf({ servers }).not.toExtend<MappingOf<DB>>();
    expectTypeOf({ servers: { status }, doses }).not.toExtend<MappingOf<DB>>();
    expectTypeOf({ servers, doses: { pill } }).not.toExtend<MappingOf<DB>>();
    expectTypeOf({ servers, doses: { size } }).not.toExtend<MappingOf<DB>>();
  });

  test("wants the database's own names under CamelCasePlugin", () => {
    type Camel = MappingOf<{ serverEvents: { oldStatus: ServerStatus } }, "camel">;
    expectTypeOf({ server_events: { old_status: status } }).toExtend<Camel>();
    expectTypeOf({ server_events: { oldStatus: status } }).not.toExtend<Camel>();
    const mapping = { server_events: { status_1: status } };
    mapping satisfies MappingOf<{ serverEvents: { status1: string } }, typeof mapping, "camel">;
  });

  test("takes a mapping for the type that was made from it", () => {
    pulled satisfies MappingOf<WithEnums<Introspected, typeof pulled>>;
  });

  test("holds a mapping that is no literal to an introspected type, given its own type", () => {
    type Fits<Mapping extends object> = Mapping extends MappingOf<Introspected, Mapping> ? true : false;
    type With<Columns> = { servers: Omit<typeof pulled.servers, keyof Columns> & Columns };
    const fewer = enumColumn(defineEnum("Fewer", ["active", "paused"]));
    pulled satisfies MappingOf<Introspected, typeof pulled>;
    expectTypeOf<Fits<With<{ status: typeof status }>>>().toEqualTypeOf<true>();
    expectTypeOf<Fits<typeof pulled & { gone: { job: typeof job } }>>().toEqualTypeOf<false>();
    expectTypeOf<Fits<With<{ gone: typeof job }>>>().toEqualTypeOf<false>();
    expectTypeOf<Fits<With<{ status: typeof job }>>>().toEqualTypeOf<false>();
    expectTypeOf<Fits<With<{ status: typeof fewer }>>>().toEqualTypeOf<false>();
    expectTypeOf<Fits<{ servers: Omit<typeof pulled.servers, "history"> }>>().toEqualTypeOf<false>();
    expectTypeOf<Fits<{ plain_notes: { text: typeof job } }>>().toEqualTypeOf<false>();
  });
});

describe("a jsonColumn", () => {
  const settings = jsonColumn({ status: Status, jobs: [Job] });
  type Settings = { status: ServerStatus; jobs: MemberOf<typeof Job>[] };
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json | undefined };

  test("has the type of its shape, also over an introspected type", () => {
    expectTypeOf<JsonColumn<typeof settings>>().toEqualTypeOf<Settings>();
    const mapping = { users: { settings, text: settings } };
    type DB = { users: { settings: Default<Json>; text: string } };
    mapping satisfies MappingOf<DB, typeof mapping>;
    expectTypeOf<Selectable<WithEnums<DB, typeof mapping>["users"]>>().toEqualTypeOf<{
      settings: Settings | null;
      text: Settings;
    }>();
  });

  test("has to fit a column that says what it holds", () => {
    type Mapping = MappingOf<{ users: { settings: Settings } }>;
    expectTypeOf({ users: { settings } }).toExtend<Mapping>();
    expectTypeOf({ users: { settings: jsonColumn({ status: Job, jobs: [Job] }) } }).not.toExtend<Mapping>();
  });
});

test("a setColumn gives sets, and a column of sets has to be mapped to one", () => {
  const states = setColumn(Status, { storage: "native" });
  type DB = WithEnums<{ servers: { states: string | null } }, { servers: { states: typeof states } }>;
  expectTypeOf<DB["servers"]["states"]>().toEqualTypeOf<SetColumn<typeof states> | null>();
  expectTypeOf({ servers: { states } }).toExtend<MappingOf<DB>>();
  expectTypeOf({ servers: { states: history } }).not.toExtend<MappingOf<DB>>();
  expectTypeOf({ servers: {} }).not.toExtend<MappingOf<DB>>();
});
