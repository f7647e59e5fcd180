import { type Connection, createConnection, type FieldPacket, type ResultSetHeader } from "mysql2/promise";
import pg from "pg";

/** Neon's HTTP endpoint, in front of a local PostgreSQL: each statement gets a connection of its own. */
export function neonEndpoint(url: string): typeof fetch {
  return async (_, request) => {
    const { query, params } = JSON.parse(String(request?.body));
    const client = new pg.Client({ connectionString: url, types: { getTypeParser: () => (text: string) => text } });
    await client.connect();
    try {
      const { command, rowCount, fields, rows } = await client.query({ text: query, values: params, rowMode: "array" });
      return Response.json({ command, rowCount, fields, rows });
    } catch (error) {
      const { message, code } = error as pg.DatabaseError;
      return Response.json({ message, code }, { status: 400 });
    } finally {
      await client.end();
    }
  };
}

/** PlanetScale's HTTP endpoint, in front of a local MySQL: a request that brings no session gets a new one. */
export function planetScaleEndpoint(url: string) {
  const sessions: Connection[] = [];
  const answer = async (_: unknown, request?: { body?: string }) => {
    const { query, session: given } = JSON.parse(request?.body ?? "");
    const session = given ?? { id: sessions.push(await createConnection(url)) - 1 };
    try {
      const options = { sql: query, rowsAsArray: true, typeCast: (field: { buffer(): unknown }) => field.buffer() };
      const [rows, fields] = await (sessions[session.id] as Connection).query(options);
      return Response.json({ session, result: resultOf(rows as never, fields) });
    } catch (error) {
      return Response.json({ session, error: { message: (error as Error).message } });
    }
  };
  return { fetch: answer, close: () => Promise.all(sessions.map((connection) => connection.end())) };
}

const INTEGER_TYPES = [1, 2, 3, 8, 9];

function resultOf(rows: (Buffer | null)[][] | ResultSetHeader, fields: FieldPacket[]) {
  if (!Array.isArray(rows)) return { rowsAffected: String(rows.affectedRows) };
  return {
    fields: fields.map(({ name, columnType = -1 }) => ({
      name,
      type: INTEGER_TYPES.includes(columnType) ? "INT32" : "VARCHAR",
    })),
    rows: rows.map((row) => ({
      lengths: row.map((value) => String(value?.length ?? -1)),
      values: Buffer.concat(row.filter((value) => value !== null)).toString("base64"),
    })),
  };
}
