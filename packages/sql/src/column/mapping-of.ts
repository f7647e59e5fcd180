import type { SelectType } from "kysely";
import type { Naming, Spelt, Stored } from "./naming.js";
import type { Element, KindOf } from "./type-kinds.js";

/**
 * The mappings that fit a database type. A wrong table or column, another enum, and a column of members that is left
 * out are compile errors. Under `CamelCasePlugin`, the last argument is `"camel"`.
 *
 * The compiler looks for names too many only in a literal. For a mapping that is declared elsewhere, such as that of
 * `enumkit pull`, pass its type too. A column that is a union of strings must then be mapped as well.
 *
 * @example
 * const mapping = { servers: { status } } satisfies MappingOf<DB>;
 * pulled satisfies MappingOf<DB, typeof pulled>;
 */
export type MappingOf<
  DB,
  Mapping extends object | Naming = "database",
  Names extends Naming = Mapping extends Naming ? Mapping : "database",
> = Mapping extends Naming ? LiteralMapping<DB, Names> : ExactMapping<DB, Mapping, Names>;

type LiteralMapping<DB, Names> = {
  readonly [Table in keyof DB as [MemberColumns<DB[Table]>] extends [never]
    ? never
    : KeyOf<Table, DB, Names>]: LiteralTable<DB[Table], Names>;
} & { readonly [Table in keyof DB as Stored<Table, Names>]?: LiteralTable<DB[Table], Names> };

type LiteralTable<Row, Names> = {
  readonly [Column in MemberColumns<Row> as Stored<Column, Names>]: ColumnFor<Selected<Row[Column]>>;
} & { readonly [Column in keyof Row as Stored<Column, Names>]?: ColumnFor<Selected<Row[Column]>> };

/** The key that a table needs. `audit.servers` needs none where that of `servers` stands for it. */
type KeyOf<Table, DB, Names> = Table extends `${string}.${infer Name}`
  ? Name extends keyof DB
    ? never
    : Stored<Table, Names>
  : Stored<Table, Names>;

type ExactMapping<DB, Mapping, Names> = {
  readonly [Table in keyof Mapping]: Spelt<Table, Names> extends keyof DB
    ? ExactTable<DB[Spelt<Table, Names>], Mapping[Table], Names>
    : "The database type has no such table";
} & {
  readonly [Table in Exclude<keyof DB, Spelt<keyof Mapping, Names>> as [ListedColumns<DB[Table]>] extends [never]
    ? never
    : KeyOf<Table, DB, Names>]: ExactTable<DB[Table], unknown, Names>;
};

type ExactTable<Row, Columns, Names> = {
  readonly [Column in keyof Columns]: Spelt<Column, Names> extends keyof Row
    ? ExactColumn<Selected<Row[Spelt<Column, Names>]>, NamesOf<Columns[Column]>>
    : "The database type has no such column";
} & {
  readonly [Column in Exclude<ListedColumns<Row>, Spelt<keyof Columns, Names>> as Stored<Column, Names>]: ColumnFor<
    Selected<Row[Column]>
  >;
};

/** A union of strings also has no value that the enum lacks. */
type ExactColumn<Type, Known> =
  KindOf<Type> extends "union"
    ? [Element<Type>] extends [Known]
      ? ColumnFor<Type>
      : `The enum lacks a value of this column: ${Exclude<Element<Type>, Known> & string}`
    : ColumnFor<Type>;

type NamesOf<Column> = Column extends { readonly enum: { readonly names: readonly (infer Name)[] } } ? Name : never;

type ColumnFor<Type> = {
  members: Reads<Type> & { readonly encode: (value: Type) => unknown };
  union: {
    readonly enum: { readonly names: readonly Element<Type>[] };
    readonly array: Type extends string ? false : true;
  };
  other: [Type] extends [Date | boolean] ? "This column cannot hold an enum" : Reads<DocumentIn<Type>>;
}[KindOf<Type>];

/** Text, a number and any JSON say nothing of what a column's values mean. An object's type does. */
type DocumentIn<Type> = [Element<Type>] extends [object] ? Type | null : unknown;

interface Reads<Value> {
  readonly decode: (stored: never) => Value;
}

type Selected<Column> = Exclude<SelectType<Column>, null | undefined>;

type MemberColumns<Row> = ColumnsOfKind<Row, "members">;
type ListedColumns<Row> = ColumnsOfKind<Row, "members" | "union">;
type ColumnsOfKind<Row, Kind> = keyof {
  [Column in keyof Row as KindOf<Selected<Row[Column]>> extends Kind ? Column : never]: true;
} &
  keyof Row;
