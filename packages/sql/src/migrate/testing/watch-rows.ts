import type { DatabaseConnection, Dialect } from "kysely";

/** A dialect that shows `see` the rows of every result, as the driver returns them. */
export function watchRows(dialect: Dialect, see: (rows: readonly unknown[]) => unknown): Dialect {
  const watched = new WeakSet<DatabaseConnection>();
  const driver = dialect.createDriver();
  const acquire = driver.acquireConnection.bind(driver);
  driver.acquireConnection = async (...options) => {
    const connection = await acquire(...options);
    if (watched.has(connection)) return connection;
    watched.add(connection);
    const execute = connection.executeQuery.bind(connection);
    connection.executeQuery = async <Row>(...query: Parameters<typeof execute>) => {
      const result = await execute<Row>(...query);
      see(result.rows);
      return result;
    };
    return connection;
  };
  dialect.createDriver = () => driver;
  return dialect;
}
