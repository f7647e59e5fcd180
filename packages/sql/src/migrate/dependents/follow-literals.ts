import { parse } from "postgres-array";
import { storesCodes } from "../../catalog/stored-column.js";
import type { Edit } from "../../catalog/text/tokens.js";
import { arrayText } from "../../column/array-codec.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import type { Changing } from "../change/transition.js";
import type { Literal } from "./contents.js";
import { mapElements } from "./elements.js";

/**
 * Gives the literals that spell a renamed value the new one. With `anyCase` it also takes `'ACTIVE'` for `active`, as a
 * comparison with `upper(v)` or under a collation may, and keeps the capitals.
 */
export function followLiterals(
  literals: readonly Literal[],
  { column, transition }: Changing,
  write: (value: Stored) => string,
  anyCase: boolean,
): Edit[] {
  const follow = (spelt: Stored): Stored => {
    const value = storesCodes(column) && /^-?\d+$/.test(String(spelt)) ? Number(spelt) : spelt;
    const renamed = transition.renames.get(value);
    if (renamed !== undefined || !anyCase || typeof value !== "string") return renamed ?? spelt;
    const [old, name] =
      [...transition.renames].find(([each]) => String(each).toLowerCase() === value.toLowerCase()) ?? [];
    if (old === undefined) return spelt;
    return value === value.toLowerCase() ? String(name).toLowerCase() : String(name).toUpperCase();
  };
  return literals.flatMap((literal): Edit[] => {
    if (literal.kind === "number" && !storesCodes(column)) return [];
    const before = literal.array ? arrayText(parse(literal.text)) : literal.text;
    const after = literal.array ? arrayText(mapElements(parse(literal.text), follow)) : String(follow(literal.text));
    if (after === before) return [];
    return [{ start: literal.start, end: literal.end, text: literal.kind === "number" ? after : write(after) }];
  });
}
