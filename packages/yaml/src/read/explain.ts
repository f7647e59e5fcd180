import { DecodeError, type Issue } from "@enumkit/core";
import { decodeError, type Locator, quote } from "@enumkit/core/adapter";
import type { Place } from "./locate.js";

/** Runs the walker, and adds what only YAML knows to its issues: why a value is not what it seems to be. */
export function explained<T>(decode: (locate: Locator) => T, placesOf: (issues: readonly Issue[]) => Place[]): T {
  const templates = new Map<number | undefined, string | undefined>();
  try {
    return decode((issues) =>
      placesOf(issues).map(({ template, ...position }) => {
        templates.set(position.offset, template);
        return position;
      }),
    );
  } catch (error) {
    const adviceOn = (issue: Issue): string => advice(issue, templates.get(issue.offset));
    if (!(error instanceof DecodeError) || !error.issues.some(adviceOn)) throw error;
    const issues = error.issues.map((issue) => ({ ...issue, message: issue.message + adviceOn(issue) }));
    throw decodeError(issues, { issueCount: error.issueCount, cause: error });
  }
}

function advice({ code, input, message, expected }: Issue, template: string | undefined): string {
  if (template !== undefined) return ` It comes from ${quote(template)}.`;
  if (code === "invalid_value" && input === null && expected?.some((name) => /^(~|null|)$/i.test(String(name)))) {
    return " An empty value, ~ and null mean no value: put the name in quotes.";
  }
  if (typeof input === "string" && /\$\{\w+[-:+?}]/.test(input))
    return " To expand variables, give yamlCodec the option variables.";
  const isBare = ["number", "bigint", "boolean"].includes(typeof input);
  const wantsText = message.startsWith("Expected a string") || /^Expected (.*, )?text\b/.test(message);
  return code === "invalid_type" && isBare && wantsText ? " Put it in quotes." : "";
}
