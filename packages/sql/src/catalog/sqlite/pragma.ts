import { type Session, unsupportedDriver, withCleanUp } from "../session.js";

/**
 * The value of a pragma that is a number.
 * @throws EnumError `unsupported_driver` if the driver does not give it.
 */
export async function pragma(session: Session, name: string): Promise<number> {
  const lack = `does not give the value of PRAGMA ${name}`;
  const [row = {}] = await session.query<object>(`pragma ${name}`).catch(({ cause }: Error) => {
    throw unsupportedDriver(lack, cause);
  });
  const value = Number(Object.values(row)[0] ?? Number.NaN);
  if (Number.isInteger(value)) return value;
  throw unsupportedDriver(lack);
}

/** @throws EnumError `unsupported_driver` if one of them does not read back as it was set. */
export function withPragmas<T>(session: Session, pragmas: Record<string, number>, body: () => Promise<T>): Promise<T> {
  const restore: string[] = [];
  return withCleanUp(session, restore, async () => {
    for (const [name, value] of Object.entries(pragmas)) {
      const before = await pragma(session, name);
      if (before === value) continue;
      restore.push(`pragma ${name} = ${before}`);
      await session.query(`pragma ${name} = ${value}`);
      if ((await pragma(session, name)) !== value) throw unsupportedDriver(`does not keep PRAGMA ${name}`);
    }
    return body();
  });
}

/** SQLite ignores this inside a transaction, so `body` has to ask whether they are off. */
export async function withoutForeignKeys<T>(session: Session, body: () => Promise<T>): Promise<T> {
  return withCleanUp(session, [`pragma foreign_keys = ${await pragma(session, "foreign_keys")}`], async () => {
    await session.query("pragma foreign_keys = 0");
    return body();
  });
}
