import { type AnyEnum, changeCase } from "@enumkit/core";
import { wholeNames } from "@enumkit/core/adapter";
import { type PgEnum, pgEnum, pgSchema } from "drizzle-orm/pg-core";
import { checkNames, optionError } from "../stored-enum.js";

/** The types of pg_catalog, which is searched first. */
const BUILT_IN = `
  aclitem any anyarray anycompatible anycompatiblearray anycompatiblemultirange anycompatiblenonarray
  anycompatiblerange anyelement anyenum anymultirange anynonarray anyrange bit bool box bpchar bytea char cid
  cidr circle cstring date datemultirange daterange event_trigger fdw_handler float4 float8 gtsvector
  index_am_handler inet int2 int2vector int4 int4multirange int4range int8 int8multirange int8range internal
  interval json jsonb jsonpath language_handler line lseg macaddr macaddr8 money name numeric nummultirange
  numrange oid oid8 oidvector path point polygon record refcursor regclass regcollation regconfig regdatabase
  regdictionary regnamespace regoper regoperator regproc regprocedure regrole regtype table_am_handler text tid
  time timestamp timestamptz timetz trigger tsm_handler tsmultirange tsquery tsrange tstzmultirange tstzrange
  tsvector txid_snapshot unknown uuid varbit varchar void xid xid8 xml`;

/** Other names of built-in types, which drizzle-kit writes without quotes. */
const KEYWORDS = "bigint bigserial boolean character decimal integer real serial serial2 serial4 serial8 smallint";

type Labels = [string, ...string[]];

/**
 * The PostgreSQL type of a `native` column. A subset has the name of its enum, so without a `typeName` of its own it
 * shares that enum's type.
 * @throws EnumError `invalid_option`, `unsupported_name`
 */
export function pgTypeOf(e: AnyEnum, typeName: string | undefined): PgEnum<Labels> {
  // A dot would be read as the end of a schema's name.
  const byDefault = changeCase(e.name, "snake").replace(/[."]/g, "_");
  const parts = (typeName ?? byDefault).split(".");
  const name = parts.at(-1) as string;
  const schema = parts.length > 1 && parts[0] !== "public" ? parts[0] : undefined;
  const names = parts.join(".") === byDefault ? wholeNames(e) : e.names;
  if (!names)
    throw optionError(e, "the labels of its type are not known. Write subset(withCase(…), …), or set a typeName");
  const labels = [...names] as Labels;

  const isTooLong = (text: string): boolean => new TextEncoder().encode(text).length > 63;
  checkNames(e, (label) => isTooLong(label) && "a label has at most 63 bytes. Use text or integer storage", labels);
  checkNames(e, (part) => isTooLong(part) && "a type's name has at most 63 bytes. Set another typeName", parts);
  if (schema !== undefined) return pgSchema(schema).enum(name, labels);
  // drizzle-kit never writes `public.` before a type.
  checkNames(e, (each) => isBuiltIn(each) && "a built-in type has that name. Set another typeName", [name]);
  return pgEnum(name, labels);
}

function isBuiltIn(name: string): boolean {
  const element = name.replace(/^_/, "");
  const spellings = `${BUILT_IN} ${KEYWORDS}`.trim().split(/\s+/);
  return element.startsWith("pg_") || spellings.includes(element);
}
