export { databases, kyselyVersion, leftOut, reportServers } from "./databases.js";
export { oldSqlite } from "./old-sqlite.js";
export type { ConnectOptions, DatabaseKind, Scratch, TestDatabase } from "./scratch.js";
