import { type AnyEnum, enumInfo, type MemberOf } from "@enumkit/core";
import { type ConvertCustomConfig, check, customType, type PgCustomColumnBuilder } from "drizzle-orm/pg-core";
import { holdMembers } from "../column-builder.js";
import { type EnumColumnOptions, type Storage, type StoredValue, storedEnum } from "../stored-enum.js";
import { type ColumnConversion, type Dialect, integerType, standardLiteral } from "./dialect.js";
import { pgArrays } from "./pg-arrays.js";
import { pgTypeOf } from "./pg-type.js";

/** Builds columns, as Drizzle's `text` does. Without a name, a column takes its key. */
export interface PgColumnMaker<Member, Stored> extends ColumnConversion<Member, Stored> {
  <Name extends string = "">(
    name?: Name,
  ): PgCustomColumnBuilder<ConvertCustomConfig<NoInfer<Name>, { data: Member; driverData: Stored }>>;
}

const dialect: Dialect = { literal, listItem: literal, check, arrays: pgArrays };

/**
 * A PostgreSQL column that holds members, with the type or the CHECK that refuses any other value. For `native`
 * storage, export the result from the schema's file, as with `pgEnum`: drizzle-kit then creates the type.
 *
 * @example
 * export const status = enumColumn(Status, { storage: "native" });
 * export const servers = pgTable("servers", { status: status("status").notNull() });
 *
 * @throws EnumError `invalid_option`, `unsupported_name`; for `integer` storage, `implicit_codes` and `open_enum`.
 */
export function enumColumn<E extends AnyEnum, S extends Storage = "text">(
  e: E,
  options: EnumColumnOptions<S> = {},
): PgColumnMaker<MemberOf<E>, StoredValue<S>> {
  const stored = storedEnum(e, options);
  const type = stored.storage === "native" ? pgTypeOf(e, options.typeName) : undefined;
  const plainType = stored.storage === "integer" ? integerType(stored.values, { smallint: 16, integer: 32 }) : "text";
  const plain: (name: string) => object = type ?? customType({ dataType: () => plainType });
  const hasCheck = !enumInfo(e).open && type?.enumValues.length !== stored.values.length;
  const make = (name = ""): unknown => holdMembers(plain(name), { stored, dialect, hasCheck });
  // The properties of `type` make this a `pgEnum` to drizzle-kit. Only the compiler ties the enum to the column's types.
  return Object.assign(make, type, stored.codec) as never;
}

/** An E string reads the same whatever standard_conforming_strings says. */
function literal(value: StoredValue): string {
  if (typeof value === "number" || !/[\\;]/.test(value)) return standardLiteral(value);
  return `E${standardLiteral(value.replaceAll("\\", "\\\\").replaceAll(";", "\\073"))}`;
}
