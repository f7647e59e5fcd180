import { DecodeError, EnumError, type Value } from "@enumkit/core";
import { printable } from "@enumkit/core/adapter";
import { type Column, getTableName, is, SQL, sql, type Table } from "drizzle-orm";
import { addCheck } from "./add-check.js";
import type { Dialect } from "./dialects/dialect.js";
import type { StoredEnum, StoredValue } from "./stored-enum.js";

/** The part of Drizzle's column builders that is used here. Its declarations leave `build` out. */
interface Builder {
  build(table: Table): Column;
  array?(size?: number): Builder;
}

/** What a dialect has decided about a column. */
export interface ColumnPlan {
  readonly stored: StoredEnum;
  readonly dialect: Dialect;
  /** Whether a CHECK lists the values, as it must where the type does not. */
  readonly hasCheck: boolean;
}

/**
 * Makes the columns of one of Drizzle's builders hold members. `customType` alone would not do: drizzle-kit writes a
 * default without converting it, knows the schema of a type only for `pgEnum`, and takes a CHECK only from the table.
 */
export function holdMembers(given: object, plan: ColumnPlan, isArray = false): unknown {
  const builder = given as Builder;
  const { build, array } = builder;
  builder.build = (table) => {
    const column = build.call(builder, table);
    convertValues(column, plan, isArray);
    if (plan.hasCheck) addCheck(column, plan, isArray);
    return column;
  };
  if (array) {
    builder.array = (size) => {
      // The array's column takes over, and its builder makes the column of the elements as a plain one.
      const elements = Object.assign(Object.create(builder), { build });
      return holdMembers(array.call(elements, size), plan, true) as Builder;
    };
  }
  return builder;
}

function convertValues(column: Column, { stored, dialect }: ColumnPlan, isArray: boolean): void {
  const encodeOne = (member: unknown): StoredValue => stored.codec.encode(member as Value);
  const arrays = isArray ? dialect.arrays : undefined;
  const encode = naming(column, arrays ? (list) => arrays.encode(list, encodeOne) : encodeOne);
  const decode = naming<unknown>(
    column,
    arrays ? (wire) => arrays.decode(wire, stored.codec.decode) : stored.codec.decode,
  );
  column.mapToDriverValue = (value) => (value === null ? null : encode(value));
  column.mapFromDriverValue = (wire) => (wire === null ? null : decode(wire));

  const fallback = column.default;
  if (fallback === undefined || fallback === null || is(fallback, SQL)) return;
  Object.assign(column, { default: sql.raw(dialect.literal(encode(fallback))) });
}

/** Puts the table and the column in front of an error of `convert`. */
function naming<Result>(column: Column, convert: (value: unknown) => Result): (value: unknown) => Result {
  return (value) => {
    try {
      return convert(value);
    } catch (cause) {
      if (!(cause instanceof EnumError)) throw cause;
      const message = `${printable(`${getTableName(column.table)}.${column.name}`, 200)}: ${cause.message}`;
      const ErrorClass = cause instanceof DecodeError ? DecodeError : EnumError;
      throw new ErrorClass(cause.code, message, { cause, issues: cause.issues });
    }
  };
}
