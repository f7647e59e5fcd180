import type { AnyEnum } from "../model/enum.js";
import { DecodeError, EnumError } from "./enum-error.js";
import type { Issue } from "./issue.js";
import { quote } from "./quote.js";
import { suggest } from "./suggest.js";

/** Says that `input` is not a name of `e` (or, with `asCode`, not a code), with the near miss or what would do. */
export function missIssue(e: AnyEnum, input: unknown, asCode?: boolean): Issue {
  const valid = e.entries.filter((entry) => !entry.invalid);
  const expected = asCode ? valid.map((entry) => entry.code) : e.names;
  const near =
    typeof input === "string" && !asCode
      ? suggest(input, [...e.names, ...valid.flatMap((entry) => entry.aliases)])
      : undefined;
  const suggestion = near === undefined ? near : e.nameOf(e.parse(near));
  const hint =
    suggestion === undefined
      ? `Expected ${expected.slice(0, 10).map(quote).join(", ")}${expected.length > 10 ? ", …" : "."}`
      : `Did you mean ${quote(suggestion)}?`;
  const message = `${quote(input)} is not ${/^[AEIO]/i.test(e.name) ? "an" : "a"} ${e.name}${asCode ? " code" : ""}. ${hint}`;
  return { code: "invalid_value", message, path: [], input, enumName: e.name, expected, suggestion };
}

export function missError(e: AnyEnum, input: unknown, asCode?: boolean): DecodeError {
  const issue = missIssue(e, input, asCode);
  return new DecodeError(issue.code, issue.message, { issues: [issue] });
}

/** Says that `input`, which code holds, is not a valid member of `e`. */
export function nonMemberIssue(e: AnyEnum, input: unknown): Issue {
  const message = `${quote(input)} is not a valid member of ${e.name}.`;
  return { code: "not_a_member", message, path: [], input, enumName: e.name };
}

export function nonMemberError(e: AnyEnum, input: unknown): EnumError {
  const issue = nonMemberIssue(e, input);
  return new EnumError(issue.code, issue.message, { issues: [issue] });
}
