import type { DialectName } from "../dialects/sql-dialect.js";
import { readMysqlRelations } from "./mysql/read-relations.js";
import { readPostgresRelations } from "./postgres/read-relations.js";
import type { Relations } from "./relation.js";
import type { Session } from "./session.js";
import { readSqliteRelations } from "./sqlite/read-relations.js";

/** Apart from `Catalog`, so that a program which only migrates does not bundle them. */
const READERS: Readonly<Record<DialectName, typeof readRelations>> = {
  postgres: readPostgresRelations,
  mysql: readMysqlRelations,
  sqlite: readSqliteRelations,
};

/** The tables and views of these schemas, or with none, of those that the connection is meant for. */
export function readRelations(session: Session, schemas: readonly string[]): Promise<Relations> {
  return READERS[session.dialect.kind](session, schemas);
}
