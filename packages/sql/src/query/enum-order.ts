import { EnumError } from "@enumkit/core";
import { type Expression, type RawBuilder, sql } from "kysely";
import type { AnyEnumColumn, EnumColumn } from "../column/enum-column.js";
import type { Stored } from "../dialects/sql-dialect.js";
import { unwrap } from "./nodes.js";

/** How `withEnums` knows the expression after plugins have copied it. */
export const ORDER_MARK = "/* enumOrder */ case ";

/**
 * A member's place in declared order, from 0, on every database and storage. A name that an `open` enum does not know
 * comes last, and NULL stays NULL. `reference` is a column's name or an expression, such as `sql.val(member)`.
 *
 * @example db.selectFrom("servers").selectAll().orderBy(enumOrder(status, "servers.status"), "desc")
 * @throws EnumError `unsupported_array`, `not_a_member`
 */
export function enumOrder<C extends AnyEnumColumn>(
  column: C,
  reference: string | Expression<EnumColumn<C> | null>,
): RawBuilder<number | null> {
  if (column.array) throw new EnumError("unsupported_array", `An array of ${column.enum.name} has no declared order.`);
  const subject = typeof reference === "string" ? sql.ref(reference) : reference;
  const values = column.enum.values.map((member) => column.encode(member as never) as Stored);
  const node = unwrap(subject.toOperationNode());
  if (node.kind === "ValueNode") {
    if (node.value === null) return sql.lit(null);
    const place = values.indexOf(column.encode(node.value as never) as Stored);
    return sql.lit(place < 0 ? values.length : place);
  }
  const entries = column.enum.entries.filter((entry) => !entry.invalid);
  const whens = values.flatMap((stored, place) => {
    // Old rows may hold an alias. PostgreSQL refuses to compare an enum type with a label that it lacks.
    const aliases = typeof stored === "string" && !column.typeName ? (entries[place]?.aliases ?? []) : [];
    return [stored, ...aliases].map((value) => sql`when ${value} then ${sql.lit(place)}`);
  });
  const last = sql.lit(values.length);
  return sql`/* enumOrder */ case ${subject} ${sql.join(whens, sql` `)} else case when ${subject} is not null then ${last} end end`;
}
