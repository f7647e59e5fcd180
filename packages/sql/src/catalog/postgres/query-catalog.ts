import { type Session, succeeds, withCleanUp } from "../session.js";

/** Rows of the catalog. They travel as JSON text, which no type parser of the driver's changes. */
export async function catalog<Row>(session: Session, query: string, ...parameters: unknown[]): Promise<Row[]> {
  const sql = `select coalesce(json_agg(q), '[]')::text as list from (${query}) q`;
  const texts = parameters.map((value) => (typeof value === "string" ? value : JSON.stringify(value)));
  const [row] = await session.query<{ list: string }>(sql, texts);
  return JSON.parse(row?.list ?? "[]");
}

/** A list of oids that was passed as this parameter. */
export function oids(parameter: number): string {
  return `(select json_array_elements_text($${parameter}::text::json)::oid)`;
}

/** The name for SQL of the relation with this oid, whatever the search path. */
export function relationSql(oid: string): string {
  return `(pg_identify_object('pg_class'::regclass, ${oid}, 0)).identity`;
}

export async function setting(session: Session, name: string): Promise<string> {
  const [row] = await session.query<{ value: string | null }>("select current_setting($1, true) as value", [name]);
  return row?.value ?? "";
}

/** Runs `body` with other settings. It needs a transaction, whose rollback restores them if `body` throws. */
export async function withSettings<T>(
  session: Session,
  settings: Record<string, string>,
  body: () => Promise<T>,
): Promise<T> {
  const set = (name: string, value: string): Promise<unknown> =>
    session.query("select set_config($1, $2, true)", [name, value]);
  const before = new Map<string, string>();
  for (const [name, value] of Object.entries(settings)) {
    before.set(name, await setting(session, name));
    await set(name, value);
  }
  const result = await body();
  for (const [name, value] of before) await set(name, value);
  return result;
}

/** A statement that fails would end the caller's transaction. */
export async function keepingTransactionUsable<T>(session: Session, body: () => Promise<T>): Promise<T> {
  // Where the transaction is none, there is nothing to keep.
  if (!session.isTransaction || !(await succeeds(session, "savepoint enumkit_read"))) return body();
  return withCleanUp(session, ["rollback to savepoint enumkit_read", "release savepoint enumkit_read"], body);
}
