export type { ColumnTarget, EnumChange, MemberList, MigrationProgress, MigrationStep } from "./enum-change.js";
