import { quote } from "@enumkit/core/adapter";
import { constantsIn } from "../generate/emit/read-module.js";

/** In sentences: how the database differs from a pulled file. `before` is the file, and `after` what it would now be. */
export function describeDrift(before: string, after: string): string[] {
  const [had, has] = [[...constantsIn(before).values()], [...constantsIn(after).values()]];
  const [gained, lost] = [has.filter((name) => !had.includes(name)), had.filter((name) => !has.includes(name))];
  const [mapped, maps] = [columnsIn(before), columnsIn(after)];
  const changed = [...maps].filter(([place, column]) => (mapped.get(place) ?? column) !== column);
  return [
    ...sentence("The database also has", gained.map(quote)),
    ...sentence("The database no longer has", lost.map(quote)),
    ...(!gained.length && !lost.length && had.some((name, at) => name !== has[at])
      ? ["The database has another order."]
      : []),
    ...sentence(
      "New enum columns:",
      [...maps.keys()].filter((place) => !mapped.has(place)),
    ),
    ...sentence(
      "No longer enum columns:",
      [...mapped.keys()].filter((place) => !maps.has(place)),
    ),
    ...sentence(
      "Columns with another enum or type:",
      changed.map(([place]) => place),
    ),
  ];
}

function sentence(start: string, items: readonly string[]): string[] {
  const rest = items.length > 10 ? ` and ${items.length - 10} more` : "";
  return items.length ? [`${start} ${items.slice(0, 10).join(", ")}${rest}.`] : [];
}

/** The expression of each `table.column` in what `mappingModule` wrote. */
function columnsIn(text: string): Map<string, string> {
  const columns = new Map<string, string>();
  let table = "";
  for (const [, tableKey, key, column] of text.matchAll(/^ {2}(\S.*): \{$|^ {4}([^\s/].*?): (\w+Column\(.*)$/gm)) {
    if (tableKey !== undefined) table = tableKey;
    else columns.set(`${table}.${key}`, column ?? "");
  }
  return columns;
}
