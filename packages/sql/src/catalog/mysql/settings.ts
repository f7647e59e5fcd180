import { mysql } from "../../dialects/mysql.js";
import { type Session, unsupportedDriver, withCleanUp } from "../session.js";
import { textRows } from "./text-rows.js";

/** Session variables: a switch or a size as a number, and `sql_mode` as text. */
export type Settings = Readonly<Record<string, string | number>>;

/** As text, so that no option of the driver's changes them. A switch reads `ON` in MariaDB unless it is added to. */
export async function readSettings<Names extends Settings>(
  session: Session,
  like: Names,
): Promise<Record<keyof Names, string>> {
  const selections = Object.entries(like).map(
    ([name, value]) => `concat(@@session.${name}${typeof value === "number" ? " + 0" : ""}) as ${name}`,
  );
  const [row] = await textRows<Record<keyof Names, string>>(session, `select ${selections.join(", ")}`);
  if (!row || Object.keys(like).some((name) => typeof row[name] !== "string")) {
    throw unsupportedDriver("does not give the session's settings");
  }
  return row;
}

/**
 * Runs `body` with these settings, and leaves the session as it was.
 * @throws EnumError `unsupported_driver` if statements do not share a connection.
 */
export async function withSettings<T>(session: Session, settings: Settings, body: () => Promise<T>): Promise<T> {
  await proveOneConnection(session);
  const before = await readSettings(session, settings);
  const assign = (values: Settings): string => {
    const assignments = Object.entries(values).map(([name, value]) => {
      return `session ${name} = ${typeof settings[name] === "number" ? value : mysql.literal(value)}`;
    });
    return `set ${assignments.join(", ")}`;
  };
  return withCleanUp(session, [assign(before)], async () => {
    await session.query(assign(settings));
    const now = await readSettings(session, settings);
    const sorted = (value: unknown): string => String(value).split(",").sort().join();
    const lost = Object.keys(settings).find((name) => sorted(now[name]) !== sorted(settings[name]));
    if (lost) throw unsupportedDriver(`does not keep the setting ${lost}`);
    return body();
  });
}

/** @throws EnumError `unsupported_driver` */
export async function proveOneConnection(session: Session): Promise<void> {
  const mark = `probe ${Math.random()}`;
  await session.query(`set @enumkit_probe = ${mysql.literal(mark)}`);
  const [row] = await textRows<{ mark: unknown }>(session, "select @enumkit_probe as mark");
  if (row?.mark !== mark) throw unsupportedDriver("keeps no connection from one statement to the next");
}

/** The modes under which a table is printed, or a statement is read, in another way. */
export const OTHER_SYNTAX = /ANSI|ORACLE|MSSQL|DB2|POSTGRESQL|MAXDB|MYSQL\d|_OPTIONS|BACKSLASH|EMPTY_STRING|PAD_CHAR/;

/** Outside strict mode, a row whose label is gone becomes ''. */
export const PLAIN_SYNTAX = {
  sql_mode: "STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION,NO_AUTO_VALUE_ON_ZERO",
  sql_quote_show_create: 1,
};

/** Reading needs no setting as a rule, and so works on a driver that keeps none. */
export async function withPlainSyntax<T>(session: Session, body: () => Promise<T>): Promise<T> {
  const { sql_mode, sql_quote_show_create } = await readSettings(session, PLAIN_SYNTAX);
  const isPlain = !OTHER_SYNTAX.test(sql_mode) && sql_quote_show_create === "1";
  return isPlain ? body() : withSettings(session, PLAIN_SYNTAX, body);
}
