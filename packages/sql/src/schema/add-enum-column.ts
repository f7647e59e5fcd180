import {
  type AlterTableBuilder,
  type AlterTableColumnAlteringBuilder,
  type AlterTableNode,
  type ColumnDefinitionBuilder,
  type ColumnDefinitionNode,
  type CreateTableBuilder,
  type CreateTableNode,
  type Kysely,
  sql,
} from "kysely";
import { arrayText } from "../column/array-codec.js";
import { checkSpec } from "../column/check-spec.js";
import { hasCheck } from "../column/column-spec.js";
import type { AnyEnumColumn } from "../column/enum-column.js";
import { type AnySetColumn, isSetColumn } from "../column/set-column.js";
import type { ColumnDdl } from "../column/sets/set-storage.js";
import { columnType, listCondition } from "../column/storages/storages.js";
import { type DialectOption, detectDialect } from "../dialects/detect-dialect.js";
import { checkName } from "../dialects/names.js";
import type { SqlDialect, Stored } from "../dialects/sql-dialect.js";
import { specIn } from "./enum-type.js";

export interface AddEnumColumnOptions<C extends AnyEnumColumn | AnySetColumn> extends DialectOption {
  /** Default: false, as for any column in Kysely. */
  readonly notNull?: boolean;
  /** The member, list or set of a row that gives none. */
  readonly default?: Parameters<C["encode"]>[0];
  /** The name of the CHECK, which MySQL 8 wants unique in a schema. Default: `<table>_<column>_enum`. */
  readonly checkName?: string;
  /** Adds anything else, such as `(column) => column.primaryKey()`. */
  readonly build?: (column: ColumnDefinitionBuilder) => ColumnDefinitionBuilder;
}

type TableBuilder = CreateTableBuilder<string, string> | AlterTableBuilder | AlterTableColumnAlteringBuilder;

/** What `addEnumColumn` returns, for `$call` of `createTable` or `alterTable`. */
export type ColumnAdder<Name extends string> = <Builder extends Pick<TableBuilder, "addColumn">>(
  table: Builder,
) => Builder extends CreateTableBuilder<infer Table, infer Columns>
  ? CreateTableBuilder<Table, Columns | Name>
  : AlterTableColumnAlteringBuilder;

/**
 * Adds a column of `enumColumn` or `setColumn`, with the type and the named CHECK that make the database refuse any other value.
 *
 * @example
 * await db.schema
 *   .createTable("servers")
 *   .$call(addEnumColumn(db, "status", status, { notNull: true, default: ServerStatus.Creating }))
 *   .execute();
 *
 * @throws EnumError `unsupported_name`, `unsupported_array`, `unsupported_dialect`, or `not_a_member` for the default.
 */
export function addEnumColumn<DB, Name extends string, C extends AnyEnumColumn | AnySetColumn>(
  db: Kysely<DB>,
  name: Name,
  column: C,
  { notNull, default: member, build, dialect: named, checkName: ownName }: AddEnumColumnOptions<C> = {},
): ColumnAdder<Name> {
  const dialect = detectDialect(db, named);
  const ddl = isSetColumn(column) ? column["~enumkit/set-column"].ddl(dialect) : ddlOf(db, column, dialect);
  const type = sql.raw(ddl.type);
  const stored = member === undefined ? undefined : (column.encode(member as never) as Stored | Stored[]);
  const fallback = Array.isArray(stored) ? arrayText(stored) : stored;

  const check = (node: CreateTableNode | AlterTableNode): string => {
    const creates = node.kind === "CreateTableNode";
    const added = creates ? node.columns.at(-1) : node.columnAlterations?.at(-1)?.column;
    const own = (added as ColumnDefinitionNode).column.column.name;
    const constraint = dialect.identifier(ownName ?? checkName(node.table.table.identifier.name, own));
    const separator = dialect.checkSeparator(creates ? "create" : "alter");
    return `${separator}constraint ${constraint} check (${ddl.condition?.(own)})`;
  };

  // The three builders have the same `addColumn`, but no common type.
  const add = (table: CreateTableBuilder<string, string>): unknown =>
    table.addColumn(name, type, (bare) => {
      let definition = notNull ? bare.notNull() : bare;
      if (fallback !== undefined) definition = definition.defaultTo(sql.raw(dialect.literal(fallback)));
      if (build) definition = build(definition);
      if (!ddl.condition) return definition;
      // A trial run shows the names as the database gets them, after plugins such as CamelCasePlugin.
      return definition.modifyEnd(sql.raw(check(table.addColumn(name, type).toOperationNode())));
    });
  return add as never;
}

function ddlOf<DB>(db: Kysely<DB>, column: AnyEnumColumn, dialect: SqlDialect): ColumnDdl {
  const spec = specIn(db, column);
  checkSpec(dialect, spec, column.enum.name);
  return {
    type: columnType(dialect, spec),
    condition: hasCheck(dialect, column) ? (name) => listCondition(dialect, name, spec) : undefined,
  };
}
