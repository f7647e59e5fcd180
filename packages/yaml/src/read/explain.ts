import { DecodeError, type Issue } from "@enumkit/core";
import { decodeError } from "@enumkit/core/adapter";

/** Runs the walker, and adds what only YAML knows to its issues: why a value did not have the type that it seems to. */
export function explained<T>(decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    if (!(error instanceof DecodeError) || !error.issues.some(explanation)) throw error;
    const issues = error.issues.map((issue) => ({ ...issue, ...explanation(issue) }));
    throw decodeError(issues, { issueCount: error.issueCount, cause: error });
  }
}

function explanation({ code, input, message, expected }: Issue): Partial<Issue> | undefined {
  if (code === "invalid_value" && input === null && expected?.some((name) => /^(~|null|)$/i.test(String(name)))) {
    return { message: `${message} An empty value, ~ and null mean no value: put the name in quotes.` };
  }
  if (code !== "invalid_type") return undefined;
  const isBare = ["number", "bigint", "boolean"].includes(typeof input);
  return isBare && message.startsWith("Expected a string") ? { message: `${message} Put it in quotes.` } : undefined;
}
