import { EnumError, type MemberOf } from "@enumkit/core";
import { type Expression, type RawBuilder, type SqlBool, sql } from "kysely";
import { type AnySetColumn, isSetColumn, type SetColumn } from "../column/set-column.js";
import { bitsOf, maskOf } from "../dialects/masks.js";
import { unwrap } from "./nodes.js";

/** How `withEnums` knows the expression after plugins have copied it. The column's id follows. */
export const SET_MARK = "/* enumSet ";

/** SQL text, with an expression or a parameter at each odd place. */
type Pieces = readonly unknown[];

/**
 * Whether a column's set holds every one of `members`. It is true for none, and NULL for NULL. `reference` is a
 * column's name or an expression.
 *
 * @example db.selectFrom("users").selectAll().where(hasAll(rights, "rights", [Right.Read, Right.Write]))
 * @throws EnumError `invalid_type`, `not_a_member`, `not_a_flag`
 */
export function hasAll<C extends AnySetColumn>(
  column: C,
  reference: string | Expression<SetColumn<C> | null>,
  members: Iterable<NoInfer<MemberOf<C["enum"]>>>,
): RawBuilder<SqlBool> {
  const subject = subjectOf(column, reference);
  const stored = column.encode(members as never);
  if (typeof stored === "number") return filter(column, [hasBits(subject, stored)], "and");
  return filter(column, stored ? hasLabels(subject, stored) : [["", subject, " = ", subject, ""]], "and");
}

/**
 * Whether a column's set holds at least one of `members`. It is false for none, and NULL for NULL. A composite name
 * counts only if all of its bits are set.
 *
 * @example db.selectFrom("users").selectAll().where(hasAny(rights, "users.rights", [Right.Write, Right.Own]))
 * @throws EnumError `invalid_type`, `not_a_member`, `not_a_flag`
 */
export function hasAny<C extends AnySetColumn>(
  column: C,
  reference: string | Expression<SetColumn<C> | null>,
  members: Iterable<NoInfer<MemberOf<C["enum"]>>>,
): RawBuilder<SqlBool> {
  const subject = subjectOf(column, reference);
  // An iterator can be read only once. What is no list is left for the column to refuse.
  const list = typeof members === "object" && members?.[Symbol.iterator] ? [...members] : members;
  const stored = column.encode(list as never);
  if (typeof stored === "string") {
    return filter(column, stored ? hasLabels(subject, stored) : [["", subject, " <> ", subject, ""]], "or");
  }
  const masks = Array.from(list, (member) => column.encode([member] as never) as number);
  const composites = masks.filter((mask) => bitsOf(mask).length > 1);
  const singles = maskOf(masks.filter((mask) => !composites.includes(mask)));
  return filter(
    column,
    [["(", subject, ` & ${singles}) <> 0`], ...composites.map((mask) => hasBits(subject, mask))],
    "or",
  );
}

function subjectOf(column: AnySetColumn, reference: string | Expression<unknown>): Expression<unknown> {
  if (!isSetColumn(column)) {
    throw new EnumError("invalid_type", "hasAll and hasAny take a setColumn(…) first. For an array, use @> and &&.");
  }
  if (typeof reference === "string") return sql.ref(reference);
  const node = unwrap(reference.toOperationNode());
  if (node.kind !== "ValueNode") return sql`(${reference})`;
  const stored = node.value === null ? null : column.encode(node.value as never);
  return typeof stored === "string" ? sql.val(stored) : sql.lit(stored);
}

function hasBits(subject: Expression<unknown>, mask: number): Pieces {
  return ["(", subject, ` & ${mask}) = ${mask}`];
}

/**
 * By label and not by bit, since a migration moves the bits of a `SET`. Given the bare column, MariaDB ignores letter
 * case whatever the collation.
 */
function hasLabels(subject: Expression<unknown>, labels: string): Pieces[] {
  return labels.split(",").map((label) => ["find_in_set(", label, ", concat(", subject, ")) > 0"]);
}

/** One raw node, so that `withEnums` finds each use of the subject among its parameters. */
function filter(column: AnySetColumn, tests: readonly Pieces[], joint: "and" | "or"): RawBuilder<SqlBool> {
  const fragments = [`${SET_MARK}${column["~enumkit/set-column"].id} */ (`];
  const parameters: unknown[] = [];
  const write = (text: unknown): number => fragments.push(`${fragments.pop()}${text}`);
  tests.forEach((pieces, index) => {
    if (index > 0) write(` ${joint} `);
    pieces.forEach((piece, place) => {
      if (place % 2 === 0) write(piece);
      else {
        parameters.push(piece);
        fragments.push("");
      }
    });
  });
  write(")");
  return sql(Object.assign(fragments, { raw: fragments }), ...parameters);
}
