import { printable } from "@enumkit/core/adapter";
import { BAR_MARK } from "../../catalog/barred-labels.js";
import type { MysqlColumn } from "../../catalog/mysql/read-column.js";
import { isMariaDb } from "../../catalog/mysql/server.js";
import type { Server } from "../../catalog/session.js";
import { hasLabels } from "../../catalog/stored-column.js";
import type { CheckDefinition } from "../../catalog/text/table-definition.js";
import { closing, type Edit, editedSlice, is, type Token } from "../../catalog/text/tokens.js";
import { mysql } from "../../dialects/mysql.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { sameSet, startsWith } from "../../lists.js";
import type { Step } from "../run/engine.js";
import { checkLiteralFor, literalFor, mysqlList } from "./literals.js";

/** The parts of a column that a migration changes. */
export interface ColumnState {
  /** Undefined for an ENUM or a SET, whose type is its values. */
  readonly type: string | undefined;
  readonly charset: string | null;
  /** Null if the type has none, or says it itself. */
  readonly collation: string | null;
  readonly values: readonly Stored[] | undefined;
  /** Undefined when the column has none, or one that is not a constant. */
  readonly default: Stored | undefined;
  /** Whether the CHECK that lists the values stands in the column's definition. */
  readonly inline: boolean;
  /** The labels among `values` that a CHECK in the column's definition bars. */
  readonly barred?: readonly Stored[] | undefined;
  /** The name of its CHECK, if it is getting its first. */
  readonly checkName?: string | undefined;
}

export interface Alteration {
  readonly column: MysqlColumn;
  readonly from: ColumnState;
  readonly to: ColumnState;
}

export function stateOf(column: MysqlColumn): ColumnState {
  const { type, charset, collation, labels, values, bar } = column;
  return {
    type: hasLabels(column) ? undefined : type,
    charset,
    collation,
    values: labels ?? values,
    default: column.default,
    inline: listsInline(column),
    barred: bar?.labels,
  };
}

function listsLabels({ type }: ColumnState): boolean {
  return type === undefined;
}

/** The values that the column's CHECK lists in this state. */
function checkedValues(state: ColumnState): readonly Stored[] | undefined {
  return listsLabels(state) ? undefined : state.values;
}

function changesList({ from, to }: Alteration): boolean {
  if (listsLabels(from) !== listsLabels(to)) return true;
  if (from.inline !== to.inline && checkedValues(from)) return true;
  if (!from.values || !to.values) return from.values !== to.values;
  return !sameSet(from.values, to.values) || (listsLabels(to) && !startsWith(from.values, to.values));
}

/** The condition of the CHECK in the column's own definition, if it is to list or bar values. */
function ownCondition(alteration: Alteration): string | undefined {
  const { column, to } = alteration;
  const barred = to.barred?.map(checkLiteralFor(column)).join(", ");
  if (barred) return `'${BAR_MARK}' is not null and ${mysql.identifier(column.column)} not in (${barred})`;
  const checked = checkedValues(to);
  return to.inline && checked ? listOf(alteration, checked) : undefined;
}

function listOf({ column, to }: Alteration, values: readonly Stored[]): string {
  return mysqlList({ ...column, charset: to.charset }, values, to.charset === null ? "" : column.list?.check.condition);
}

/** Whether the CHECK that lists the values stands in the column's definition. MariaDB changes it without reading a row. */
export function listsInline({ list, column }: MysqlColumn): boolean {
  return list?.check.column === column;
}

/** Whether the server has to copy the table. Appending to an ENUM that keeps its size is free, as is dropping a CHECK. */
export function copies(alteration: Alteration): boolean {
  const { column, from, to } = alteration;
  if (from.type !== to.type || from.collation !== to.collation) return true;
  if (!to.values || !changesList(alteration) || (to.inline && !listsLabels(to))) return false;
  const before = from.values ?? [];
  const bytes = ({ length }: readonly Stored[]): number => Math.ceil(length / (column.set ? 8 : 255));
  return !listsLabels(to) || !startsWith(to.values, before) || bytes(before) !== bytes(to.values);
}

/** One ALTER TABLE, so that no moment has a column without its CHECK. `conditions` are new ones for other CHECKs. */
export function alterTable(
  server: Server,
  verb: string,
  alterations: readonly [Alteration, ...Alteration[]],
  conditions: ReadonlyMap<CheckDefinition, string> = new Map(),
): Step[] {
  const [{ column }] = alterations;
  const clauses = [
    ...alterations.flatMap((alteration) => [...modify(alteration, conditions), ...replaceList(alteration, server)]),
    ...modifyOthers(alterations, conditions),
    ...[...conditions]
      .filter(([check]) => check.column === undefined)
      .flatMap(([{ name = "", enforced }, condition]) => [
        dropCheck(name, server),
        addCheck(name, condition, enforced),
      ]),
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
  const literal = literalFor(to);
  const inline = listsInline(column) ? column.list?.check : column.bar?.check;
  const own = [...conditions].filter(([check]) => check.column === column.column);
  const changes =
    from.type !== to.type || from.collation !== to.collation || from.default !== to.default || own.length > 0;
  const relists = changesList(alteration) && (listsLabels(to) || from.inline || to.inline);
  if (!changes && !relists && sameSet(from.barred ?? [], to.barred ?? [])) return [];

  const type = to.type ?? `${column.set ? "set" : "enum"}(${(to.values ?? []).map(literal).join(", ")})`;
  const collation =
    to.collation === null ? "" : ` character set ${to.charset} collate ${mysql.identifier(to.collation)}`;
  const edits: Edit[] = [
    ...typeEdits(definition.tokens, type + collation),
    ...own.map(([{ conditionSpan }, text]) => ({ ...conditionSpan, text })),
  ];
  const condition = ownCondition(alteration);
  if (inline) edits.push(condition ? { ...inline.conditionSpan, text: condition } : { ...inline, text: "" });
  else if (condition) edits.push({ start: definition.end, end: definition.end, text: ` check (${condition})` });
  // A constant is always written anew, since the printed one may have `?` for an emoji.
  if (definition.default && column.default !== undefined) {
    const keyword = definition.tokens.findLast((token) => token.end <= (definition.default?.start ?? 0)) as Token;
    // MySQL takes a default for TEXT only in parentheses.
    const [open, close] = table.sql[definition.default.start] === "(" ? ["(", ")"] : ["", ""];
    edits.push({
      start: keyword.start,
      end: definition.default.end,
      text: to.default === undefined ? "" : `default ${open}${literal(to.default)}${close}`,
    });
  }
  return [`modify column ${editedSlice(table.sql, definition, edits)}`];
}

/** Restates the other columns in whose own definitions a CHECK follows. */
function modifyOthers(
  alterations: readonly [Alteration, ...Alteration[]],
  conditions: ReadonlyMap<CheckDefinition, string>,
): string[] {
  const { sql = "", columns = [] } = alterations[0].column.source?.table ?? {};
  return columns.flatMap((definition) => {
    const own = [...conditions].filter(([check]) => check.column === definition.name);
    if (own.length === 0 || alterations.some(({ column }) => column.column === definition.name)) return [];
    const edits = own.map(([check, text]) => ({ ...check.conditionSpan, text }));
    return [`modify column ${editedSlice(sql, definition, edits)}`];
  });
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

function replaceList(alteration: Alteration, server: Server): string[] {
  const { column, from, to } = alteration;
  if (!changesList(alteration)) return [];
  const { name = to.checkName ?? "", enforced } = column.list?.check ?? {};
  const values = checkedValues(to);
  return [
    ...(checkedValues(from) && !from.inline ? [dropCheck(name, server)] : []),
    ...(values && !to.inline ? [addCheck(name, listOf(alteration, values), enforced)] : []),
  ];
}

function dropCheck(name: string, server: Server): string {
  // MySQL has DROP CONSTRAINT only since 8.0.19.
  return `drop ${isMariaDb(server) ? "constraint" : "check"} ${mysql.identifier(name)}`;
}

function addCheck(name: string, text: string, enforced = true): string {
  return `add constraint ${mysql.identifier(name)} check (${text})${enforced ? "" : " not enforced"}`;
}
