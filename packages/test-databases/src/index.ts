export { databases, kyselyVersion, leftOut, reportServers } from "./databases.js";
export type { ConnectOptions, DatabaseKind, Scratch, TestDatabase } from "./scratch.js";
