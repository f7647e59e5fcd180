import { changeCase } from "@enumkit/core";
import type { DatabaseColumn, DatabaseEnums, DatabaseTable, DatabaseType } from "@enumkit/sql";
import { RANKS } from "../generate/sources/candidate.js";
import { groupBy } from "../group-by.js";

/** A type or a column that declares a list of names. */
export interface ValueList {
  /** `order_status`, `audit.level` or `orders.status`. */
  readonly id: string;
  readonly kind: DatabaseType["kind"] | "column";
  /** What its enum may be named after, best first. */
  readonly titles: readonly string[];
  readonly rank: number;
  /** Equal for the columns that share an enum. */
  readonly group?: string;
  readonly values: readonly string[];
  readonly ignoreCase: boolean;
  readonly comment: string | undefined;
}

/** The id of the list that a column takes its values from. */
export function listIdOf(table: DatabaseTable, { name, type, origin }: DatabaseColumn): string {
  return type ?? (origin ? `${origin.table}.${origin.column}` : `${table.key}.${name}`);
}

/** Every list. Of the columns that share an enum, the one that should name it is first. */
export function valueListsOf({ types, tables }: DatabaseEnums): ValueList[] {
  const places = tables
    .flatMap((table) => table.columns.map((column) => ({ table, column })))
    .filter(({ column }) => column.type === undefined)
    .sort(
      (a, b) =>
        Number(a.table.view) - Number(b.table.view) ||
        a.column.name.length - b.column.name.length ||
        a.table.key.length - b.table.key.length,
    );
  const declared = [...groupBy(places, ({ table, column }) => listIdOf(table, column)).values()].map(
    ([first]) => first,
  );
  // `old_status` goes with `status`, and `is_paid` does not go with `is_sent`.
  const groups = groupBy(declared, ({ column }) => JSON.stringify([wordsIn(column).at(-1), column.values]));
  const columnLists = [...groups].flatMap(([group, members]) =>
    members.map(({ table, column }, index) => {
      const words = index === 0 ? commonEnding(members.map((each) => wordsIn(each.column))) : wordsIn(column);
      return { ...columnList(table, column, words.join(" ")), group };
    }),
  );
  return [...types.map(typeList), ...columnLists];
}

function wordsIn({ name, origin }: DatabaseColumn): string[] {
  const declared = origin?.column ?? name;
  return (changeCase(declared, "snake") || declared).split("_");
}

/** `from_status` and `to_status` end in `status`. */
function commonEnding([first = [], ...others]: readonly string[][]): string[] {
  const last = first.findLastIndex((word, at) => others.some((words) => words.at(at - first.length) !== word));
  return first.slice(last + 1);
}

function typeList({ kind, key, schema, name, values, ignoreCase, comment }: DatabaseType): ValueList {
  // A type that its name alone finds keeps that against one of another schema.
  const rank = key === name ? RANKS.namedSchema : RANKS.namedComponent;
  return { id: key, kind, titles: [name, `${schema} ${name}`], rank, values, ignoreCase, comment };
}

function columnList(table: DatabaseTable, column: DatabaseColumn, name: string): ValueList {
  const key = column.origin?.table ?? table.key;
  const values = column.values.map(String);
  const title = `${key.slice(key.indexOf(".") + 1)} ${name}`;
  return {
    id: listIdOf(table, column),
    kind: "column",
    titles: key.includes(".")
      ? [title, `${key} ${name}`]
      : [title, `${key} ${column.origin?.column ?? column.name}`, `${title} enum`],
    rank: RANKS.inlineSchema + Number(key.includes(".")) / 2,
    values,
    ignoreCase: column.ignoreCase,
    comment: column.origin ? undefined : column.comment,
  };
}
