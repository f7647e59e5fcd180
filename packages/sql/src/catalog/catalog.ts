import type { DialectName, SqlDialect } from "../dialects/sql-dialect.js";
import { readMysqlColumn } from "./mysql/read-column.js";
import { withPlainSyntax } from "./mysql/settings.js";
import { keepingTransactionUsable } from "./postgres/query-catalog.js";
import { readPostgresColumn } from "./postgres/read-column.js";
import type { Session } from "./session.js";
import { readSqliteColumn } from "./sqlite/read-column.js";
import type { ColumnName, StoredColumn } from "./stored-column.js";

/** How one kind of database is read. It asks as little of the driver as it can. */
export interface Catalog {
  /** Runs `body`, which reads, and leaves the session as it was. */
  reading<T>(session: Session, body: () => Promise<T>): Promise<T>;
  readColumn(session: Session, name: ColumnName): Promise<StoredColumn | undefined>;
}

const CATALOGS: Readonly<Record<DialectName, Catalog>> = {
  postgres: { reading: keepingTransactionUsable, readColumn: readPostgresColumn },
  mysql: { reading: withPlainSyntax, readColumn: readMysqlColumn },
  sqlite: { reading: (_, body) => body(), readColumn: readSqliteColumn },
};

export function catalogFor({ kind }: SqlDialect): Catalog {
  return CATALOGS[kind];
}
