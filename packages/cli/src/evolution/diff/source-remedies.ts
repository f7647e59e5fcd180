import type { SourceKind } from "../../source-record.js";
import type { LockedEnum } from "../lock/enum-lock.js";
import type { Finding, FindingKind } from "./finding.js";

type Remedies = Readonly<Partial<Record<SourceKind, string>>>;

const MOVE_DATA = "If it has to go, move the data that holds it to another member first.";

const KEEP_MEMBER: Remedies = {
  go: `Keep its constant, with a "Deprecated:" comment. ${MOVE_DATA}`,
  protobuf: `Keep it, with [deprecated = true]. ${MOVE_DATA} Then reserve its name and its number.`,
  schema: `Keep it in the list. ${MOVE_DATA}`,
  definition: `Keep it, with deprecated: true. ${MOVE_DATA}`,
  database: `Keep it among the values. ${MOVE_DATA}`,
  arguments: `Keep it among the members. ${MOVE_DATA}`,
};

const KEEP_NAME: Remedies = {
  go: "Have the type write the old name again, whatever its constant is called. Or rewrite the stored names first.",
  protobuf: "Keep the old name with the same number, under option allow_alias = true.",
  schema: "Keep the old value in the list, beside the new one.",
  database: "Keep the old value, beside the new one.",
  arguments: "Keep the old name among the members, and put the new one last.",
};

const KEEP_CODE: Remedies = {
  go: "Give the constant its old value again. With iota, add constants at the end, and leave a _ for one that goes.",
  protobuf: "Give it its old number again.",
  schema: "Give the name its old number again.",
  definition: "Give it its old code again.",
  arguments: "Keep the order of the members, and add new ones at the end.",
};

const REMEDIES: Readonly<Partial<Record<FindingKind, Remedies>>> = {
  member_removed: KEEP_MEMBER,
  made_invalid: KEEP_MEMBER,
  renamed_without_alias: KEEP_NAME,
  alias_removed: KEEP_NAME,
  code_changed: KEEP_CODE,
  code_removed: KEEP_CODE,
};

/** A breaking change to a generated enum is mended in its source, since an edit of the code would be overwritten. */
export function withSourceRemedy(finding: Finding, before: LockedEnum, after: LockedEnum): Finding {
  if (!finding.breaking || finding.view) return finding;
  if (finding.kind === "enum_removed" && before.source && before.source.kind !== "arguments") {
    const renamed = `If it was renamed there, give its entry in enumkit.config.yaml the name ${before.name}.`;
    const command = before.source.kind === "database" ? "pull" : "generate";
    return {
      ...finding,
      remedy: `It was generated. Restore it in its source, and run "enumkit ${command}". ${renamed}`,
    };
  }
  const kind = after.source?.kind;
  if (!kind || finding.kind.startsWith("view_")) return finding;
  const remedy = REMEDIES[finding.kind]?.[kind] ?? finding.remedy;
  if (kind === "arguments") return { ...finding, remedy: `In the arguments of "enumkit new": ${remedy}` };
  if (kind === "database")
    return { ...finding, remedy: `In the database: ${remedy} After a change there, run "enumkit pull".` };
  const file = after.sourceFile ?? "its source";
  const where = file.endsWith(".pb.go") ? `the .proto file behind ${file}` : file;
  return { ...finding, remedy: `In ${where}: ${remedy} After a change there, run "enumkit generate".` };
}
