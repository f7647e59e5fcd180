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

/** Whether a type's name, without a schema, may mean a type of pg_catalog, which is searched first. */
export function isBuiltInType(name: string): boolean {
  const element = name.replace(/^_/, "");
  return element.startsWith("pg_") || BUILT_IN.trim().split(/\s+/).includes(element);
}
