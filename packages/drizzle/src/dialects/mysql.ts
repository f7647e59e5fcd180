import { type AnyEnum, enumInfo, type MemberOf } from "@enumkit/core";
import { type ConvertCustomConfig, check, customType, type MySqlCustomColumnBuilder } from "drizzle-orm/mysql-core";
import { holdMembers } from "../column-builder.js";
import {
  checkNames,
  type EnumColumnOptions,
  type Storage,
  type StoredEnum,
  type StoredValue,
  storedEnum,
} from "../stored-enum.js";
import { type ColumnConversion, type Dialect, integerType, standardLiteral } from "./dialect.js";

/** Builds columns, as Drizzle's `text` does. Without a name, a column takes its key. */
export interface MySqlColumnMaker<Member, Stored> extends ColumnConversion<Member, Stored> {
  <Name extends string = "">(
    name?: Name,
  ): MySqlCustomColumnBuilder<ConvertCustomConfig<NoInfer<Name>, { data: Member; driverData: Stored }>>;
}

/** A collation that compares bytes, trailing spaces too. MariaDB and MySQL each run only their own comment. */
const BY_BYTES = "character set utf8mb4 /*M! collate utf8mb4_nopad_bin */ /*!80017 collate utf8mb4_0900_bin */";

const dialect: Dialect = {
  literal: (value) => (isPlain(value) ? standardLiteral(value) : `x'${hex(value)}'`),
  listItem: (value) => (isPlain(value) ? standardLiteral(value) : `unhex('${hex(value)}')`),
  check,
};

/**
 * A MySQL or MariaDB column that holds members, with the type or the CHECK that refuses any other value.
 * @example mysqlTable("servers", { status: enumColumn(Status, { storage: "native" })("status").notNull() })
 * @throws EnumError `invalid_option`, `unsupported_name`; for `integer` storage, `implicit_codes` and `open_enum`.
 */
export function enumColumn<E extends AnyEnum, S extends Storage = "text">(
  e: E,
  options: EnumColumnOptions<S> = {},
): MySqlColumnMaker<MemberOf<E>, StoredValue<S>> {
  const stored = storedEnum(e, options);
  const type = typeOf(stored);
  const plain = customType({ dataType: () => type });
  const hasCheck = stored.storage !== "native" && !enumInfo(e).open;
  const make = (name = ""): unknown => holdMembers(plain(name), { stored, dialect, hasCheck });
  // Only the compiler ties the enum and the options to the column's types.
  return Object.assign(make, stored.codec) as never;
}

function typeOf({ enum: e, storage, values }: StoredEnum): string {
  if (storage === "integer") return integerType(values, { tinyint: 8, smallint: 16, mediumint: 24, int: 32 });
  if (storage === "text") {
    // Wider than any name: outside strict mode, text that is too long is cut, and must not become a name.
    const type = `varchar(${e.names.reduce((most, name) => Math.max(most, [...name].length + 1), 255)})`;
    return suitsAnyCollation(e.names) ? type : `${type} ${BY_BYTES}`;
  }
  checkNames(e, (name) => name.endsWith(" ") && "ENUM drops the spaces at its end. Use text or integer storage");
  checkNames(e, (name) => [...name].length > 255 && "ENUM keeps 255 characters. Use text or integer storage");
  if (suitsAnyCollation(e.names)) return `enum(${values.map(standardLiteral).join(",")})`;
  // In capitals, because drizzle-kit rewrites a type that starts with `enum`, and loses its collation.
  return `ENUM(${values.map(dialect.literal).join(", ")}) character set utf8mb4 collate utf8mb4_bin`;
}

/**
 * Whether every collation keeps the names apart. A type then names none: `drizzle-kit push` takes a type with a
 * collation for a changed one each time, and offers to empty the table.
 */
function suitsAnyCollation(names: readonly string[]): boolean {
  const isSimple = names.every((name) => /^[\w.:/+-]+( [\w.:/+-]+)*$/.test(name));
  return isSimple && new Set(names.map((name) => name.toLowerCase())).size === names.length;
}

/** What a backslash means depends on sql_mode, `?` may be taken for a parameter, and the rest depends on the connection. */
function isPlain(value: StoredValue): boolean {
  return !/[^ -~]|[\\?;]/.test(String(value));
}

function hex(value: StoredValue): string {
  return Array.from(new TextEncoder().encode(String(value)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
