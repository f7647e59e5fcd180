import type {
  AbortableOperationOptions,
  CompiledQuery,
  ControlConnectionProvider,
  DatabaseConnection,
  Driver,
  QueryResult,
} from "kysely";
import type { Ask } from "./guard.js";
import type { Translation } from "./translate.js";

/** What `compile` planned for a query. */
export type TranslationOf = (query: CompiledQuery) => Translation | undefined;

/** Makes a connection answer the questions of guards. */
export type AskOn = (connection: DatabaseConnection) => Ask;

/** A driver whose connections decode their rows. `driver` only ever sees connections of its own. */
export function decodingDriver(driver: Driver, translationOf: TranslationOf, askOn: AskOn): Driver {
  const outers = new WeakMap<DatabaseConnection, DatabaseConnection>();
  const inners = new WeakMap<DatabaseConnection, DatabaseConnection>();
  const inner = (connection: DatabaseConnection): DatabaseConnection => inners.get(connection) ?? connection;
  const forward =
    <Rest extends unknown[]>(method: (connection: DatabaseConnection, ...rest: Rest) => Promise<void>): typeof method =>
    (connection, ...rest) =>
      method.call(driver, inner(connection), ...rest);

  return {
    init: (...options) => driver.init(...options),
    destroy: (...options) => driver.destroy(...options),
    async acquireConnection(...options) {
      const connection = await driver.acquireConnection(...options);
      const outer = outers.get(connection) ?? decodingConnection(connection, translationOf, askOn(connection), inner);
      outers.set(connection, outer);
      inners.set(outer, connection);
      return outer;
    },
    releaseConnection: forward(driver.releaseConnection),
    beginTransaction: forward(driver.beginTransaction),
    commitTransaction: forward(driver.commitTransaction),
    rollbackTransaction: forward(driver.rollbackTransaction),
    // Kysely tells what a driver supports by which methods it has.
    savepoint: driver.savepoint && forward(driver.savepoint),
    rollbackToSavepoint: driver.rollbackToSavepoint && forward(driver.rollbackToSavepoint),
    releaseSavepoint: driver.releaseSavepoint && forward(driver.releaseSavepoint),
  };
}

function decodingConnection(
  connection: DatabaseConnection,
  translationOf: TranslationOf,
  ask: Ask,
  inner: (connection: DatabaseConnection) => DatabaseConnection,
): DatabaseConnection {
  const forwardControl = (method: DatabaseConnection["cancelQuery"]): typeof method =>
    method &&
    ((provide: ControlConnectionProvider) =>
      method.call(connection, (consume) => provide((control) => consume(inner(control)))));

  return {
    async executeQuery<R>(query: CompiledQuery, options?: AbortableOperationOptions): Promise<QueryResult<R>> {
      const translation = translationOf(query);
      for (const guard of translation?.guards ?? []) await guard(ask);
      const result = await connection.executeQuery<R>(query, options);
      translation?.decode?.(result.rows);
      return result;
    },
    async *streamQuery<R>(
      query: CompiledQuery,
      chunkSize: number,
      options?: AbortableOperationOptions,
    ): AsyncGenerator<QueryResult<R>> {
      const translation = translationOf(query);
      for (const guard of translation?.guards ?? []) await guard(ask);
      for await (const result of connection.streamQuery<R>(query, chunkSize, options)) {
        translation?.decode?.(result.rows);
        yield result;
      }
    },
    collectSessionInfo: connection.collectSessionInfo?.bind(connection),
    cancelQuery: forwardControl(connection.cancelQuery),
    killSession: forwardControl(connection.killSession),
  };
}
