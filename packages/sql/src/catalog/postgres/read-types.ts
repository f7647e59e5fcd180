import type { Storage } from "../../column/storages/storage.js";
import { postgres } from "../../dialects/postgres.js";
import { isBuiltInType } from "../../dialects/postgres-types.js";
import type { Listing, ListingType } from "../relation.js";
import type { Session } from "../session.js";
import { findValueList } from "../text/value-list.js";
import { catalog } from "./query-catalog.js";
import { bars, type Check, checksWhere, liveLabels } from "./read-column.js";

/** What a column of a type holds, under all its domains and arrays. */
export interface ResolvedType {
  readonly storage: Storage | undefined;
  readonly array: boolean;
  readonly ignoreCase: boolean;
  readonly list?: Listing | undefined;
}

interface TypeRow extends Pick<ListingType, "schema" | "name" | "visible" | "wanted"> {
  readonly oid: string;
  readonly kind: "b" | "d" | "e";
  /** The type that a domain is over, or that of an array's elements. */
  readonly inner: string | null;
  readonly comment: string | null;
  readonly labels: readonly string[];
  readonly bars: readonly string[];
  readonly checks: readonly Check[];
}

/** Whether an object is the user's own, and in one of the schemas that parameter 1 lists, if that lists any. */
export function isWanted(table: string, oid: string): string {
  return `n.nspname !~ '^pg_' and n.nspname <> 'information_schema'
    and ($1::text = '[]' or n.nspname::text in (select json_array_elements_text($1::text::json)))
    and not exists (select from pg_depend where classid = '${table}'::regclass and objid = ${oid} and deptype = 'e')`;
}

const types = `
  select t.oid, n.nspname as schema, t.typname as name, t.typtype as kind, pg_type_is_visible(t.oid) as visible,
    ${isWanted("pg_type", "t.oid")} as wanted, obj_description(t.oid, 'pg_type') as comment,
    case when t.typtype = 'd' then t.typbasetype when t.typcategory = 'A' then t.typelem end as "inner",
    array(select enumlabel from pg_enum where enumtypid = t.oid order by enumsortorder) as labels, ${bars} as bars,
    ${checksWhere("k.contypid = t.oid")} as checks
  from pg_type t join pg_namespace n on n.oid = t.typnamespace
  where t.typtype in ('b', 'd', 'e') and not exists (select from pg_type e where e.oid = t.typelem and e.typtype = 'c')`;

const OTHER: ResolvedType = { storage: undefined, array: false, ignoreCase: false };

/** Every type but those of rows, by oid. */
export async function readTypes(session: Session, schemas: readonly string[]): Promise<Map<string, ResolvedType>> {
  const rows = new Map((await catalog<TypeRow>(session, types, schemas)).map((row) => [row.oid, row]));
  const resolved = new Map<string, ResolvedType>();
  const resolve = (oid: string | null): ResolvedType => {
    const row = rows.get(oid ?? "");
    if (!row) return OTHER;
    const type = resolved.get(row.oid) ?? resolveType(row, resolve(row.inner));
    resolved.set(row.oid, type);
    return type;
  };
  for (const oid of rows.keys()) resolve(oid);
  return resolved;
}

function resolveType(row: TypeRow, inner: ResolvedType): ResolvedType {
  const { schema, name, wanted } = row;
  const named = {
    schema,
    name,
    wanted,
    visible: row.visible && !isBuiltInType(name),
    comment: row.comment ?? undefined,
  };
  if (row.kind === "e") {
    const labels = liveLabels(row);
    const type: ListingType = { ...named, kind: "enum", values: labels, ignoreCase: false };
    return { ...OTHER, storage: "native", list: { values: labels, type } };
  }
  if (row.kind === "d") {
    const list = inner.storage === "native" ? undefined : checkedList(row.checks, name, "VALUE", inner);
    if (!list) return inner;
    const type: ListingType = { ...named, kind: "domain", values: list.values, ignoreCase: inner.ignoreCase };
    return { ...inner, list: { ...list, type } };
  }
  if (row.inner !== null) return { ...inner, array: true };
  if (/^(text|varchar|bpchar|citext)$/.test(name)) return { ...OTHER, storage: "text", ignoreCase: name === "citext" };
  return /^int[248]$/.test(name) ? { ...OTHER, storage: "integer" } : OTHER;
}

/** The list among the CHECKs of a column or a domain. */
export function checkedList(
  checks: readonly Check[],
  table: string,
  column: string,
  { storage, array, ignoreCase }: ResolvedType,
): Listing | undefined {
  // `tags = '{a}'` lists arrays, and not their elements.
  const candidates = checks.filter(({ condition }) => !array || condition.includes("<@"));
  const list = storage && findValueList(candidates, { table, column, integer: storage === "integer" }, postgres);
  return list && { values: list.values, mask: list.mask, ignoreCase, unchecked: !list.check.valid };
}
