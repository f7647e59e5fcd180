import { defineEnum, type EnumSet, enumSet, type MemberOf } from "@enumkit/core";
import { addEnumColumn, enumOrder, hasAll, hasAny, type SetColumn, setColumn } from "@enumkit/sql";
import type { Kysely } from "kysely";
import { expectTypeOf, test } from "vitest";

const Right = defineEnum("Right", [{ name: "read", code: 1 }]);
const Topic = defineEnum("Topic", [{ name: "read", code: 1 }]);
const rights = setColumn(Right);
declare const db: Kysely<{ users: { id: number; rights: SetColumn<typeof rights> } }>;

test("a column of sets takes and gives sets of its own enum", async () => {
  const users = db.selectFrom("users").selectAll();
  const user = await users.where(hasAll(rights, "rights", [Right.Read])).executeTakeFirstOrThrow();
  expectTypeOf(user.rights).toEqualTypeOf<EnumSet<MemberOf<typeof Right>>>();
  users.where((eb) => hasAny(rights, eb.ref("rights"), user.rights)).where("rights", "=", user.rights);
  db.insertInto("users").values({ id: 1, rights: enumSet(Right) });
  addEnumColumn(db, "rights", rights, { default: [Right.Read] });
  expectTypeOf(rights.encode([])).toEqualTypeOf<number>();
  expectTypeOf(setColumn(Right, { storage: "native" }).encode([])).toEqualTypeOf<string>();

  // @ts-expect-error another enum's member
  hasAll(rights, "rights", [Topic.Read]);
  // @ts-expect-error no column of sets
  users.where((eb) => hasAny(rights, eb.ref("id"), [Right.Read]));
  // @ts-expect-error another enum's set
  db.insertInto("users").values({ id: 1, rights: enumSet(Topic) });
  // @ts-expect-error a set has no place in declared order
  enumOrder(rights, "rights");
});
