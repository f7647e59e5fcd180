import type { Engine } from "../engine.js";
import { type Session, withCleanUp } from "../session.js";
import { plan } from "./plan.js";
import { readColumn } from "./read-column.js";

export const mysqlEngine: Engine = {
  reading: withSettings,
  writing: withSettings,
  readColumn,
  plan,
  afterFailure: "No row is lost. Remove the cause and run the change again, which finishes it.",
};

const secondsInAYear = 31_536_000;

async function withSettings<T>(session: Session, lockTimeout: number | undefined, body: () => Promise<T>): Promise<T> {
  const seconds = lockTimeout === 0 ? secondsInAYear : Math.ceil((lockTimeout ?? 0) / 1000);
  const settings = Object.entries({
    // Outside strict mode, a row whose label is gone becomes ''. Other modes change how a table is printed and read.
    sql_mode: "'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION,NO_AUTO_VALUE_ON_ZERO'",
    sql_quote_show_create: 1,
    sql_safe_updates: 0,
    ...(lockTimeout === undefined ? {} : { lock_wait_timeout: seconds, innodb_lock_wait_timeout: seconds }),
  });
  const assign = (each: (name: string, value: string | number) => string): string =>
    `set ${settings.map(([name, value]) => each(name, value)).join(", ")}`;
  await session.query(assign((name) => `@enumkit_${name} = @@session.${name}`));
  return withCleanUp(session, [assign((name) => `session ${name} = @enumkit_${name}`)], async () => {
    await session.query(assign((name, value) => `session ${name} = ${value}`));
    return body();
  });
}
