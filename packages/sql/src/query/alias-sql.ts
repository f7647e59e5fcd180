// The SQL that makes a member's stored aliases count as its name.
import type { OperationNode } from "kysely";
import { arrayText } from "../column/array-codec.js";
import { splitName } from "../dialects/names.js";
import { postgres } from "../dialects/postgres.js";
import { isBuiltInType } from "../dialects/postgres-types.js";
import type { SqlDialect } from "../dialects/sql-dialect.js";
import { literalList, qualified } from "../dialects/sql-text.js";
import type { StoredAliases } from "./convert/conversion.js";
import type { Origin } from "./meaning.js";
import { type Known, known, rawNode } from "./nodes.js";

/** An expression whose stored values may be aliases. */
export interface Aliased {
  readonly node: OperationNode;
  readonly origin: Origin;
  readonly aliases: StoredAliases;
  readonly dialect: SqlDialect;
  /**
   * Whether its labels are looked up in its type when the query runs. PostgreSQL refuses a literal that the type lacks, and
   * this code runs before the migration that adds a label, and after the one that drops another.
   */
  readonly looksUpLabels: boolean;
}

/** The expression with each alias turned into its member's name. It keeps the column's type, but no index serves it. */
export function withoutAliases(subject: Aliased, array: boolean): Known {
  const { node, aliases, dialect, looksUpLabels } = subject;
  if (array) {
    const pairs = [...aliases].flatMap(([name, list]) => list.map((alias) => [alias, name] as const));
    // If the type lacks one label, the other replaces itself.
    const label = (first: string, second: string): string =>
      looksUpLabels ? `coalesce(${labels(subject, [first])}, ${labels(subject, [second])})` : dialect.literal(first);
    return pairs.reduce(
      (inner, [alias, name]) => raw`array_replace(${inner}, ${label(alias, name)}, ${label(name, alias)})`,
      known(node),
    );
  }
  const whens = [...aliases].map(([name, list]) =>
    looksUpLabels
      ? raw`when cast(${node} as text) in (${literalList(dialect, list)}) then coalesce(${labels(subject, [name])}, ${node})`
      : raw`when ${node} in (${texts(dialect, list)}) then ${texts(dialect, [name])}`,
  );
  return raw`case ${joined(whens, " ")} else ${node} end`;
}

/** Whether the expression is one of `spellings`, in a form that an index serves. */
export function isAmong(subject: Aliased, spellings: readonly string[]): Known {
  const { node, dialect, looksUpLabels } = subject;
  if (!looksUpLabels) return raw`${node} in (${texts(dialect, spellings)})`;
  // The planner cannot see the labels, and would expect most rows to match and pass over the index. It expects few in a
  // range whose ends it cannot see, and this range holds every label.
  const range = `(select enum_first(${nullLabel(subject)})) and (select enum_last(${nullLabel(subject)}))`;
  return raw`(${node} = any(array${labels(subject, spellings)}) and ${node} between ${range})`;
}

export function isNotAmong(subject: Aliased, spellings: readonly string[]): Known {
  const { node, dialect, looksUpLabels } = subject;
  if (looksUpLabels) return raw`${node} <> all(array${labels(subject, spellings)})`;
  return raw`${node} not in (${texts(dialect, spellings)})`;
}

/** An array against the array of `spellings`. */
export function compareArray(subject: Aliased, operator: "&&" | "<@", spellings: readonly string[]): Known {
  const other = subject.looksUpLabels ? `array${labels(subject, spellings)}` : postgres.literal(arrayText(spellings));
  return raw`${subject.node} ${operator} ${other}`;
}

/** MariaDB sorts an ENUM by position, but an expression as text. This is the position again. */
export function positionAmong(node: OperationNode, names: readonly string[], dialect: SqlDialect): Known {
  return raw`field(${node}, ${texts(dialect, names)})`;
}

/** A subquery for those of `names` that the type has. It runs once in a query. */
function labels(subject: Aliased, names: readonly string[]): string {
  const all = `unnest(enum_range(${nullLabel(subject)})) enumkit_label`;
  return `(select enumkit_label from ${all} where cast(enumkit_label as text) in (${literalList(postgres, names)}))`;
}

/** A NULL of the enum type. It is borrowed from the table's row where that can be, as the type's schema is not known. */
function nullLabel({ origin: { table, name, conversion } }: Aliased): string {
  const { array, typeName = "" } = conversion.column;
  if (table.schema === undefined && isBuiltInType(table.name))
    return `null::${qualified(postgres, splitName(typeName))}`;
  return `(null::${qualified(postgres, table)}).${postgres.identifier(name)}${array ? "[1]" : ""}`;
}

/** Literals, since PostgreSQL matches no parameter with `group by`. MySQL's literal for unusual text is bytes, not text. */
function texts(dialect: SqlDialect, values: readonly string[]): Known {
  const nodes = values.map((value): Known => {
    const literal = dialect.literal(value);
    return literal.startsWith("x") ? { kind: "ValueNode", value } : rawNode([literal]);
  });
  return joined(nodes, ", ");
}

export function joined(nodes: readonly Known[], separator: string): Known {
  return rawNode(["", ...nodes.slice(1).map(() => separator), ""], ...nodes);
}

/** As Kysely's `sql`, but for nodes, and a string is SQL text. */
export function raw(fragments: TemplateStringsArray, ...parts: (OperationNode | string)[]): Known {
  return rawNode(fragments, ...parts.map((part) => (typeof part === "string" ? rawNode([part]) : known(part))));
}
