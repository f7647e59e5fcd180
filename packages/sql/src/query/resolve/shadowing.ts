import { printable } from "@enumkit/core/adapter";
import { type Columns, current, type Field, fieldsOf, isStar, mapFields, unreadable } from "../meaning.js";
import type { Fold } from "../tables.js";
import { asAmbiguous } from "./unify.js";

/** The fields that reach the user. Of two with one name, drivers keep the later, and a `*` may hold any name. */
export function resultFields(columns: Columns, fold: Fold): Field[] {
  const fields = fieldsOf(columns);
  const beforeStar = fieldsOf(columns.slice(0, Math.max(columns.findLastIndex(isStar), 0)));
  beforeStar.forEach(({ name, meaning }, index) => {
    const problem =
      `is selected as ${printable(name ?? "")} before a *, which may hold another column of that name. ` +
      "Put selectAll first, or list the columns";
    fields[index] = { name, meaning: asAmbiguous(meaning, problem) };
  });
  const last = new Map<Field["name"], Field>();
  for (const field of fields) last.set(field.name, field);
  // Names that differ only in case may come back as one key or as two.
  return fields
    .filter((field) => field.name === undefined || last.get(field.name) === field)
    .map((field, _, kept) => (hasNamesake(field, kept, fold) ? ambiguous(field) : field));
}

/** The columns of a subquery as the query around it sees them. SQLite allows a name twice, and means the first. */
export function nestedColumns(columns: Columns, fold: Fold, firstWins: boolean): Columns {
  const all = fieldsOf(columns);
  const afterStar = new Set(firstWins ? fieldsOf(columns.slice(columns.findIndex(isStar) + 1 || columns.length)) : []);
  return mapFields(columns, (field) => {
    const mayBeHidden = afterStar.has(field) && unreadable(field.meaning)?.name === field.name;
    return mayBeHidden || hasNamesake(field, all, fold) ? ambiguous(field).meaning : field.meaning;
  });
}

function hasNamesake({ name, meaning }: Field, fields: readonly Field[], fold: Fold): boolean {
  if (name === undefined || current(meaning).kind === "plain") return false;
  return fields.some((other) => other.meaning !== meaning && fold(other.name ?? "") === fold(name));
}

function ambiguous({ name = "", meaning }: Field): Field {
  const problem = `is selected as ${printable(name)}, a name that another column may have too. Give it an alias of its own`;
  return { name, meaning: asAmbiguous(meaning, problem) };
}
