import { type AnyEnum, enumInfo, type MemberOf } from "@enumkit/core";
import { type ConvertCustomConfig, check, customType, type SQLiteCustomColumnBuilder } from "drizzle-orm/sqlite-core";
import { holdMembers } from "../column-builder.js";
import { type EnumColumnOptions, type Storage, type StoredValue, storedEnum } from "../stored-enum.js";
import { type ColumnConversion, type Dialect, standardLiteral } from "./dialect.js";

/** Builds columns, as Drizzle's `text` does. Without a name, a column takes its key. */
export interface SQLiteColumnMaker<Member, Stored> extends ColumnConversion<Member, Stored> {
  <Name extends string = "">(
    name?: Name,
  ): SQLiteCustomColumnBuilder<ConvertCustomConfig<NoInfer<Name>, { data: Member; driverData: Stored }>>;
}

const dialect: Dialect = {
  literal: standardLiteral,
  listItem: (value) => standardLiteral(value).replaceAll(";", "' || char(59) || '"),
  check,
};

/**
 * A SQLite column that holds members, with a CHECK. SQLite has no enum types, so `native` is `text`.
 * @example sqliteTable("servers", { status: enumColumn(Status)("status").notNull() })
 * @throws EnumError `invalid_option`, `unsupported_name`; for `integer` storage, `implicit_codes` and `open_enum`.
 */
export function enumColumn<E extends AnyEnum, S extends Storage = "text">(
  e: E,
  options: EnumColumnOptions<S> = {},
): SQLiteColumnMaker<MemberOf<E>, StoredValue<S>> {
  const stored = storedEnum(e, options);
  const plain = customType({ dataType: () => (stored.storage === "integer" ? "integer" : "text") });
  const make = (name = ""): unknown => holdMembers(plain(name), { stored, dialect, hasCheck: !enumInfo(e).open });
  // Only the compiler ties the enum and the options to the column's types.
  return Object.assign(make, stored.codec) as never;
}
