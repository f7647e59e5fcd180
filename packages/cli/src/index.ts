export type { Finding, FindingKind } from "./evolution/diff/finding.js";
export { diffEnums, type EnumSource } from "./evolution/diff-enums.js";
export type { EnumLock } from "./evolution/lock/enum-lock.js";
export { parseLock } from "./evolution/lock/parse-lock.js";
