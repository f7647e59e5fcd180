import type { CompiledQuery, DatabaseConnection, Dialect, QueryResult } from "kysely";

type Execute = (query: CompiledQuery) => Promise<QueryResult<unknown>>;

/** A dialect whose statements all pass through `handle`, also those with which Kysely begins and ends a transaction. */
export function intercept(dialect: Dialect, handle: (query: CompiledQuery, execute: Execute) => ReturnType<Execute>) {
  const wrapped = new WeakSet<DatabaseConnection>();
  const driver = dialect.createDriver();
  const acquire = driver.acquireConnection.bind(driver);
  driver.acquireConnection = async (...options) => {
    const connection = await acquire(...options);
    if (wrapped.has(connection)) return connection;
    wrapped.add(connection);
    const execute = connection.executeQuery.bind(connection);
    connection.executeQuery = (query, ...rest) => handle(query, (each) => execute(each, ...rest)) as never;
    return connection;
  };
  dialect.createDriver = () => driver;
  return dialect;
}

const TRANSACTION_CONTROL = /^(begin|start transaction|commit|rollback|savepoint|release|set session autocommit)\b/i;

/** Answers that a transaction has begun or ended, and sends nothing. */
export function dropTransactions(dialect: Dialect): Dialect {
  intercept(dialect, async (query, execute) => (TRANSACTION_CONTROL.test(query.sql) ? { rows: [] } : execute(query)));
  const driver = dialect.createDriver();
  driver.beginTransaction = driver.commitTransaction = driver.rollbackTransaction = async () => {};
  return dialect;
}

/** Has transactions only through Kysely's own. Outside one, each statement commits. */
export function dropRawTransactions(dialect: Dialect): Dialect {
  let inside = false;
  intercept(dialect, async (query, execute) =>
    !inside && TRANSACTION_CONTROL.test(query.sql) ? { rows: [] } : execute(query),
  );
  const driver = dialect.createDriver();
  const begin = driver.beginTransaction.bind(driver);
  driver.beginTransaction = (...given) => {
    inside = true;
    return begin(...given);
  };
  for (const name of ["commitTransaction", "rollbackTransaction"] as const) {
    const end = driver[name].bind(driver);
    driver[name] = (connection) =>
      end(connection).finally(() => {
        inside = false;
      });
  }
  return dialect;
}
