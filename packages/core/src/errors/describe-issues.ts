import { DecodeError, type EnumErrorOptions } from "./enum-error.js";
import type { Issue, Path } from "./issue.js";
import { printable, quote } from "./quote.js";

/** Leaves room under 2,000 characters for what an outer layer adds, such as a URL and a piece of the body. */
const MESSAGE_BUDGET = 1200;

/**
 * A path as code would write it, cut in the middle when it is long.
 * @example formatPath(["listeners", 1, "protocol"]) // "listeners[1].protocol"
 */
export function formatPath(path: Path): string {
  const steps = path.map((step) =>
    typeof step === "string" && /^[\p{L}_$][\p{L}\p{N}_$-]{0,59}$/u.test(step) ? `.${step}` : `[${quote(step)}]`,
  );
  const text = steps.join("").replace(/^\./, "");
  return text.length > 200 ? `${text.slice(0, 100)}…${text.slice(-100)}` : text;
}

/** One issue as a line: `deploy.yaml:14:15 listeners[1].protocol: "htps" is not a ListenerProtocol.` */
export function describeIssue(issue: Issue, file?: string): string {
  const place = [file && printable(file, 200), issue.line, issue.column].filter(Boolean).join(":");
  const path = formatPath(issue.path);
  return [place && (path || issue.line ? place : `${place}:`), path && `${path}:`, printable(issue.message, 750)]
    .filter(Boolean)
    .join(" ");
}

/** A line for each issue, as many as fit in a message, and then a count of the rest. */
export function describeIssues(issues: readonly Issue[], issueCount = issues.length, file?: string): string {
  const lines: string[] = [];
  let length = 0;
  for (const issue of issues) {
    const line = describeIssue(issue, file);
    length += line.length + 1;
    if (lines.length && length > MESSAGE_BUDGET) break;
    lines.push(line);
  }
  if (issueCount > lines.length) lines.push(`… and ${issueCount - lines.length} more`);
  return lines.join("\n");
}

/**
 * The error for a list of issues. Its code is the first issue's, and its message lists them.
 * @example throw decodeError([{ code: "syntax", message: "Expected a value.", path: [], input: "}", line: 3, column: 1 }]);
 */
export function decodeError(issues: readonly Issue[], options: Omit<EnumErrorOptions, "issues"> = {}): DecodeError {
  const code = issues[0]?.code ?? "invalid_value";
  return new DecodeError(code, describeIssues(issues, options.issueCount), { ...options, issues });
}
