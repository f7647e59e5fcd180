import type { Storage } from "../column/storages/storage.js";
import type { Stored } from "../dialects/sql-dialect.js";

/** Many tables and views at once, read in a fixed number of queries. */
export interface Relations {
  readonly relations: readonly Relation[];
  /** PostgreSQL's enum types, and its domains that list their values. */
  readonly types: readonly ListingType[];
}

/** A table or a view. */
export interface Relation {
  readonly schema: string;
  readonly name: string;
  /** Whether its name alone finds it. */
  readonly visible: boolean;
  /** False for one that was read only because a view selects from it. */
  readonly wanted: boolean;
  readonly comment?: string | undefined;
  /** A view's query. It is empty if the user may not see it. */
  readonly query?: string | undefined;
  readonly columns: readonly RelationColumn[];
}

export interface RelationColumn {
  readonly name: string;
  readonly comment?: string | undefined;
  /** Undefined for a type that cannot hold an enum. */
  readonly storage: Storage | undefined;
  readonly array?: boolean;
  /** Whether it is a MySQL SET. */
  readonly set?: boolean;
  /** What its type or a CHECK lets in. Undefined if it takes anything. */
  readonly list?: Listing | undefined;
  /** Why its list cannot be used, if it has one that cannot. */
  readonly problem?: string | undefined;
}

export interface Listing {
  readonly values: readonly Stored[];
  /** Whether the column is a mask, and the values are its bits. */
  readonly mask?: boolean | undefined;
  /** The type that has the list, if the column does not have its own. */
  readonly type?: ListingType | undefined;
  /** Whether it also lets in other letter cases. */
  readonly ignoreCase?: boolean;
  /** Whether rows may hold other values, as under a CHECK that is NOT VALID. */
  readonly unchecked?: boolean;
}

export interface ListingType extends Pick<Relation, "schema" | "name" | "visible" | "wanted" | "comment"> {
  readonly kind: "enum" | "domain";
  readonly values: readonly Stored[];
  readonly ignoreCase: boolean;
}

/** The name that a mapping or a `typeName` has for it. Only the first dot of a name parts a schema from the rest. */
export function keyOf({ schema, name, visible }: Pick<Relation, "schema" | "name" | "visible">): string {
  return visible && !name.includes(".") ? name : `${schema}.${name}`;
}
