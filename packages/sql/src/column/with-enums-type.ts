import type { ColumnType } from "kysely";
import type { Naming, Spelt } from "./naming.js";

/**
 * A database type, such as kysely-codegen's, with members in the mapped columns. `Generated`, `ColumnType` and `null`
 * stay. Under `CamelCasePlugin`, the third argument is `"camel"`.
 *
 * @example const db = new Kysely<WithEnums<DB, typeof mapping>>({ dialect: withEnums(dialect, mapping) });
 */
export type WithEnums<DB, Mapping, Names extends Naming = "database"> = Overlaid<DB, Renamed<Mapping, Names>, Names>;

type Overlaid<DB, Tables, Names> = {
  [Table in keyof DB]: [KeyFor<Table, Tables>] extends [never]
    ? DB[Table]
    : WithColumns<DB[Table], Renamed<Tables[KeyFor<Table, Tables>], Names>>;
};

type WithColumns<Row, Columns> = {
  [Column in keyof Row]: Column extends keyof Columns ? WithValue<Row[Column], ValueOf<Columns[Column]>> : Row[Column];
};

/** A table's key in the mapping. One without a schema stands for that table in every schema. */
type KeyFor<Table, Tables> = keyof Tables &
  (Table extends keyof Tables ? Table : Table extends `${string}.${infer Name}` ? Name : `public.${Table & string}`);

type WithValue<Old, Value> =
  Old extends ColumnType<infer Select, infer Insert, infer Update>
    ? ColumnType<Replaced<Select, Value>, Replaced<Insert, Value>, Replaced<Update, Value>>
    : Replaced<Old, Value>;

/** `never` stays too, as in a column that cannot be written. `unknown` may be null. */
type Replaced<Old, Value> = unknown extends Old ? Value | null : Old extends null | undefined ? Old : Value;

/** What a program sees of a mapped column. */
type ValueOf<Column> = Column extends { readonly decode: (stored: never) => infer Value } ? Value : never;

type Renamed<Fields, Names> = Names extends "camel"
  ? { [Name in keyof Fields as Spelt<Name, Names>]: Fields[Name] }
  : Fields;
