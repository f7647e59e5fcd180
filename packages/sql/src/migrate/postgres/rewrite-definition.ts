import { quote } from "@enumkit/core/adapter";
import { parse } from "postgres-array";
import { storesCodes } from "../../catalog/stored-column.js";
import { constantOf } from "../../catalog/text/constant-of.js";
import { applyEdits, is, storedOf, tokenize } from "../../catalog/text/tokens.js";
import { essentials } from "../../catalog/text/value-list.js";
import { arrayText } from "../../column/array-codec.js";
import { postgres } from "../../dialects/postgres.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { literalList } from "../../dialects/sql-text.js";
import { followDefault, refuseComputedDefault } from "../change/defaults.js";
import { outdated } from "../change/transition.js";
import { type Elements, mapElements } from "../dependents/elements.js";
import type { Definition } from "./definitions.js";
import type { TargetColumn, Targets, TargetType } from "./targets.js";
import { relabel, typedLiterals } from "./typed-literals.js";

export interface Rewritten {
  /** The statement that makes the object as it should be afterwards. Null if there is none to run. */
  readonly create: string | null;
  /** Whether it has to be made again even if no type that it uses is replaced. */
  readonly followed?: boolean;
  /** Why the object cannot be made again, if it cannot. */
  readonly obstacle?: string | undefined;
}

/** Carries an object's definition over to the new names and codes. `followed` is its new SQL as a dependent, if it has any. */
export function rewriteDefinition(
  definition: Definition,
  { types, checked }: Targets,
  followed: string | undefined,
): Rewritten {
  const { kind, oid, create, relation, column: position, expression = "" } = definition;
  if (create === null) return { create };
  const own = [...checked, ...types.flatMap(({ columns }) => columns)].find(({ family }) =>
    family.some((each) => each.relation === relation && each.position === position),
  );
  const withExpression = (text: string): string => {
    const start = create.lastIndexOf(expression);
    return applyEdits(create, [{ start, end: start + expression.length, text }]);
  };

  if (own && kind === "default") {
    const plain = withoutLabels(expression, types);
    // RENAME VALUE reaches a constant of the type by itself.
    const followsItself = !own.newType && !checked.includes(own) && !plain.includes("'");
    const constant = followsItself ? undefined : followConstant(expression, own);
    if (constant === null) return { create: null, followed: true };
    if (constant !== undefined) return { create: withExpression(constant), followed: constant !== expression };
    refuseComputedDefault(plain, own, postgres);
  }
  if (own?.newType && own.family.some(({ bar }) => bar?.check.oid === oid)) return { create: null };
  const narrowed = own && kind === "check" ? narrow(oid, own) : undefined;
  if (narrowed) return { create: withExpression(narrowed) };

  const { sql, lost } = relabel(
    kind === "check" ? withExpression(followed ?? expression) : (followed ?? create),
    types,
  );
  return {
    create: sql,
    followed: followed !== undefined,
    obstacle: lost === undefined ? undefined : `${definition.name}, which uses ${quote(lost)}`,
  };
}

function withoutLabels(sql: string, types: readonly TargetType[]): string {
  return applyEdits(
    sql,
    typedLiterals(sql, types).map(({ token }) => ({ ...token, text: "null" })),
  );
}

/** The new text of a default that is a literal or an array of them; null for no default, undefined for any other. */
function followConstant(expression: string, target: TargetColumn): string | null | undefined {
  const { array, type } = target.column;
  const integer = storesCodes(target.column);
  const keepsType = !target.transition.conversion;
  const constant = constantOf(expression, integer && !array, postgres);
  if (!array) {
    if (constant === undefined) return undefined;
    const value = followDefault(constant, target);
    return value === constant && keepsType ? expression : value === null ? null : postgres.literal(value);
  }
  const tokens = essentials(tokenize(expression, postgres));
  const items = tokens
    .slice(2, -1)
    .filter((token) => !is(token, ","))
    .map((token) => storedOf(token, integer));
  const listed = is(tokens[0], "array") && items.every((item) => item !== undefined) ? items : undefined;
  const before: Elements | undefined =
    constant === undefined ? listed : parse(String(constant), (item) => (integer ? Number(item) : item));
  if (!before) return undefined;
  const after = mapElements(before, (value) => followDefault(value, target));
  if (arrayText(after) === arrayText(before) && keepsType) return expression;
  if (!listed || after.length === 0) return postgres.literal(arrayText(after));
  return `array[${literalList(postgres, after as Stored[])}]::${target.newType ?? type}`;
}

/** If the CHECK is the one that narrows a column to a subset: its condition, less the labels that the type loses. */
function narrow(check: string, { column, family, transition, newType }: TargetColumn): string | undefined {
  const { enumType, array } = column;
  const gone = outdated(transition).filter((old) => !transition.renames.has(old));
  const values = family
    .find(({ list }) => list?.check.oid === check)
    ?.list?.values.filter((value) => !gone.includes(value))
    .map((value) => transition.renames.get(value) ?? value);
  if (!enumType || !newType || !values?.length) return undefined;
  return postgres.checkCondition(column.column, values, array ? newType : undefined);
}
