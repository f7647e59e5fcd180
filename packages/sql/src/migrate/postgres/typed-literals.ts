import { parse } from "postgres-array";
import { applyEdits, type Edit, is, type Token, tokenize } from "../../catalog/text/tokens.js";
import { arrayText } from "../../column/array-codec.js";
import { postgres } from "../../dialects/postgres.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { outdated } from "../change/transition.js";
import { mapElements } from "../dependents/elements.js";
import type { TargetType } from "./targets.js";

interface TypedLiteral {
  readonly token: Token;
  readonly array: boolean;
  readonly target: TargetType;
}

/** With an empty search path, the catalog prints each constant of an enum type as `'label'::schema.type`. */
export function typedLiterals(sql: string, types: readonly TargetType[]): TypedLiteral[] {
  const tokens = tokenize(sql, postgres);
  return tokens.flatMap((token, at) => {
    if (token.kind !== "string" || !is(tokens[at + 1], "::") || !is(tokens[at + 3], ".")) return [];
    const target = types.find(({ type }) => tokens[at + 2]?.text === type.schema && tokens[at + 4]?.text === type.name);
    return target ? [{ token, array: is(tokens[at + 5], "["), target }] : [];
  });
}

/** Gives the constants of the enum types their new labels. `lost` is a label that has none. */
export function relabel(sql: string, types: readonly TargetType[]): { sql: string; lost: Stored | undefined } {
  let lost: Stored | undefined;
  const edits = typedLiterals(sql, types).flatMap(({ token, array, target: { type, transition } }): Edit[] => {
    const follow = (label: Stored): Stored => {
      // A member whose label passes to another is removed, even if its rows stay where they are.
      const isGone = [...outdated(transition), ...transition.renames.values()].includes(label);
      const isBarred = type.bars.length > 0 && !transition.members.includes(label);
      if ((isGone || isBarred) && !transition.renames.has(label)) lost ??= label;
      return transition.renames.get(label) ?? label;
    };
    const before = array ? arrayText(parse(token.text)) : token.text;
    const after = array ? arrayText(mapElements(parse(token.text), follow)) : follow(token.text);
    return after === before ? [] : [{ ...token, text: postgres.literal(after) }];
  });
  return { sql: applyEdits(sql, edits), lost };
}
