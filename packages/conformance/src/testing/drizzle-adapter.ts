import type { AnyEnum, Value } from "@enumkit/core";
import { defineCodec } from "@enumkit/core/adapter";
import type { Storage } from "@enumkit/drizzle";
import { enumColumn } from "@enumkit/drizzle/sqlite";
import { sqliteTable } from "drizzle-orm/sqlite-core";

/** The conversion that Drizzle calls. To a column, null is no value at all, so that goes to the bare codec. */
export function drizzleAdapter(e: AnyEnum, storage: Storage) {
  const maker = enumColumn(e, { storage });
  const { v } = sqliteTable("t", { v: maker() });
  return defineCodec({
    encode: (member: Value) => (member === null ? maker.encode(member) : v.mapToDriverValue(member)),
    decode: (wire: unknown) => (wire === null ? maker.decode(wire) : (v.mapFromDriverValue(wire) as Value)),
  });
}
