import { describeIssues } from "../errors/describe-issues.js";
import { EnumError } from "../errors/enum-error.js";
import type { Issue } from "../errors/issue.js";

/** The refusal of an edit. The text itself may be a good document, so this is no `DecodeError`. */
export function editError(issue: Issue, cause?: unknown): EnumError {
  return new EnumError(issue.code, describeIssues([issue]), { issues: [issue], ...(cause !== undefined && { cause }) });
}
