import { printable } from "@enumkit/core/adapter";
import type { MysqlColumn } from "../../catalog/mysql/read-column.js";
import { hasLabels } from "../../catalog/stored-column.js";
import type { CheckDefinition } from "../../catalog/text/table-definition.js";
import { applyEdits, closing, type Edit, is, type Token } from "../../catalog/text/tokens.js";
import { mysql } from "../../dialects/mysql.js";
import { checkName } from "../../dialects/names.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { sameSet, startsWith } from "../../lists.js";
import type { Step } from "../run/engine.js";
import { checkLiteralFor, literalFor } from "./literals.js";

/** The parts of a column that a migration changes. */
export interface ColumnState {
  /** Undefined for an ENUM, whose type is its values. */
  readonly type: string | undefined;
  readonly collation: string | null;
  readonly values: readonly Stored[] | undefined;
  /** Undefined when the column has none, or one that is not a constant. */
  readonly default: Stored | undefined;
}

export interface Alteration {
  readonly column: MysqlColumn;
  readonly from: ColumnState;
  readonly to: ColumnState;
}

export function stateOf(column: MysqlColumn): ColumnState {
  const { type, collation, values, default: value } = column;
  return { type: hasLabels(column) ? undefined : type, collation, values, default: value };
}

function changesList({ column, from, to }: Alteration): boolean {
  if (!from.values || !to.values) return from.values !== to.values;
  return !sameSet(from.values, to.values) || (hasLabels(column) && !startsWith(from.values, to.values));
}

/** Whether the CHECK that lists the values stands in the column's definition. MariaDB changes it without reading a row. */
export function listsInline({ list, column }: MysqlColumn): boolean {
  return list?.check.column === column;
}

/** Whether the server has to copy the table. Appending to an ENUM that keeps its size is free, as is dropping a CHECK. */
export function copies(alteration: Alteration): boolean {
  const { column, from, to } = alteration;
  if (from.type !== to.type || from.collation !== to.collation) return true;
  if (!to.values || !changesList(alteration) || listsInline(column)) return false;
  const before = from.values ?? [];
  return !hasLabels(column) || !startsWith(to.values, before) || before.length < 256 !== to.values.length < 256;
}

/** One ALTER TABLE, so that no moment has a column without its CHECK. `conditions` are new ones for other CHECKs. */
export function alterTable(
  verb: string,
  alterations: readonly [Alteration, ...Alteration[]],
  conditions: ReadonlyMap<CheckDefinition, string> = new Map(),
): Step[] {
  const [{ column }] = alterations;
  const clauses = [
    ...alterations.flatMap((alteration) => [...modify(alteration, conditions), ...replaceList(alteration)]),
    ...[...conditions]
      .filter(([check]) => check.column === undefined)
      .flatMap(([{ name = "" }, condition]) => [dropCheck(name), addCheck(name, condition)]),
  ];
  if (clauses.length === 0) return [];
  return [
    {
      description: `${verb} ${printable(column.table, 200)}`,
      sql: `alter table ${column.tableSql} ${clauses.join(", ")}`,
    },
  ];
}

/** MODIFY drops whatever it does not restate, so it restates the server's own text of the column, with edits. */
function modify(alteration: Alteration, conditions: ReadonlyMap<CheckDefinition, string>): string[] {
  const { column, from, to } = alteration;
  if (!column.source) return [];
  const { table, column: definition } = column.source;
  const literal = literalFor(column);
  const inline = listsInline(column) ? column.list?.check : undefined;
  const own = [...conditions].filter(([check]) => check.column === column.column);
  const changes =
    from.type !== to.type || from.collation !== to.collation || from.default !== to.default || own.length > 0;
  if (!changes && !(changesList(alteration) && (hasLabels(column) || inline))) return [];

  const type = to.type ?? `enum(${(to.values ?? []).map(literal).join(", ")})`;
  const collation =
    to.collation === null ? "" : ` character set ${column.charset} collate ${mysql.identifier(to.collation)}`;
  const edits: Edit[] = [
    ...typeEdits(definition.tokens, type + collation),
    ...own.map(([{ conditionSpan }, text]) => ({ ...conditionSpan, text })),
  ];
  if (inline)
    edits.push(to.values ? { ...inline.conditionSpan, text: condition(column, to.values) } : { ...inline, text: "" });
  // A constant is always written anew, since the printed one may have `?` for an emoji.
  if (definition.default && column.default !== undefined) {
    const keyword = definition.tokens.findLast((token) => token.end <= (definition.default?.start ?? 0)) as Token;
    edits.push({
      start: keyword.start,
      end: definition.default.end,
      text: to.default === undefined ? "" : `default ${literal(to.default)}`,
    });
  }
  return [`modify column ${applyEdits(table.sql.slice(0, definition.end), edits).slice(definition.start)}`];
}

/** Replaces the type, and takes out the character set and collation that follow it. */
function typeEdits(tokens: readonly Token[], text: string): Edit[] {
  const at = (index: number): Token => tokens[index] as Token;
  let last = is(tokens[2], "(") ? closing(tokens, 2) : 1;
  while (is(tokens[last + 1], "unsigned", "zerofill")) last++;
  const edits = [{ start: at(1).start, end: at(last).end, text }];
  let next = last + 1;
  if (is(tokens[next], "character")) next += 3;
  if (is(tokens[next], "collate")) next += 2;
  return next > last + 1 ? [...edits, { start: at(last + 1).start, end: at(next - 1).end, text: "" }] : edits;
}

function replaceList(alteration: Alteration): string[] {
  const { column, from, to } = alteration;
  if (hasLabels(column) || listsInline(column) || !changesList(alteration)) return [];
  const name = column.list?.check.name ?? checkName(column.tableName, column.column);
  return [
    ...(from.values ? [dropCheck(name)] : []),
    ...(to.values ? [addCheck(name, condition(column, to.values))] : []),
  ];
}

/** A CHECK that compared bytes goes on doing so. */
function condition(column: MysqlColumn, values: readonly Stored[]): string {
  const own = mysql.identifier(column.column);
  const binary = /^cast\(/i.test(column.list?.check.condition ?? "");
  return `${binary ? `cast(${own} as binary)` : own} in (${values.map(checkLiteralFor(column)).join(", ")})`;
}

function dropCheck(name: string): string {
  return `drop constraint ${mysql.identifier(name)}`;
}

function addCheck(name: string, text: string): string {
  return `add constraint ${mysql.identifier(name)} check (${text})`;
}
