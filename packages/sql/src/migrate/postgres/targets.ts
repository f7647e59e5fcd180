import type { Check, Domain, EnumType, PostgresColumn } from "../../catalog/postgres/read-column.js";
import { maskCondition } from "../../dialects/masks.js";
import type { QualifiedName } from "../../dialects/names.js";
import { postgres } from "../../dialects/postgres.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import type { Changing, Transition } from "../change/transition.js";

export interface TargetType {
  readonly type: EnumType;
  readonly transition: Transition;
  /** Whether renaming and adding labels will not do, so that a new type has to take the old one's place. */
  readonly replaced: boolean;
  readonly added: readonly Stored[];
  readonly columns: readonly TargetColumn[];
}

/** A column of a table that inherits it from no other. */
export interface TargetColumn extends Changing<PostgresColumn> {
  /** The column, with the matching column of each partition and child table. */
  readonly family: readonly PostgresColumn[];
  /** The type that the column is rewritten to, if it is. */
  readonly newType: string | undefined;
  /** Whether the change says what the column's CHECK lists. Otherwise a CHECK only follows the type. */
  readonly ownsList: boolean;
}

/** A domain whose CHECK lists the values. */
export interface TargetDomain {
  readonly domain: Domain;
  readonly check: Check;
  readonly transition: Transition;
  readonly columns: readonly [TargetColumn, ...TargetColumn[]];
}

/** What becomes of enum types when columns change their storage or their `typeName`. */
export interface TypeMoves {
  readonly created?: QualifiedName | undefined;
  readonly renamed?: { readonly from: EnumType; readonly to: QualifiedName } | undefined;
  /** Those that lose their last column. */
  readonly abandoned: readonly EnumType[];
}

export interface Targets {
  readonly types: readonly TargetType[];
  readonly domains: readonly TargetDomain[];
  /** The columns that do not just follow an enum type: a CHECK or a domain lists their values, or nothing does, or they move. */
  readonly checked: readonly TargetColumn[];
  readonly typeMoves: TypeMoves;
}

/** The condition of the CHECK that lists the column's values afterwards. */
export function newList({ column, transition, newType = column.type }: TargetColumn): string {
  if (column.set) return maskCondition(postgres, column.column, transition.members);
  return postgres.checkCondition(column.column, transition.members, column.array ? newType : undefined);
}
