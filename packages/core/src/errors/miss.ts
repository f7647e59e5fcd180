import type { AnyEnum } from "../model/enum.js";
import { perEnum } from "../model/per-enum.js";
import { DecodeError, EnumError } from "./enum-error.js";
import type { Issue } from "./issue.js";
import { quote } from "./quote.js";
import { suggester } from "./suggest.js";

const describeName = /* @__PURE__ */ perEnum(describer);
const describeCode = /* @__PURE__ */ perEnum((e) => describer(e, true));

/** Says that `input` is not a name of `e` (or, with `asCode`, not a code), with the near miss or what would do. */
export function missIssue(e: AnyEnum, input: unknown, asCode?: boolean): Issue {
  return (asCode ? describeCode : describeName)(e)(input);
}

/** A server refuses many inputs, so what their issues share is worked out once. */
function describer(e: AnyEnum, asCode?: boolean): (input: unknown) => Issue {
  const valid = e.entries.filter((entry) => !entry.invalid);
  const expected = asCode ? Object.freeze(valid.map((entry) => entry.code)) : e.names;
  const nearest = suggester([...e.names, ...valid.flatMap((entry) => entry.aliases)]);
  const refusal = ` is not ${/^[AEIO]/i.test(e.name) ? "an" : "a"} ${e.name}${asCode ? " code" : ""}. `;
  const choices = `Expected ${expected.slice(0, 10).map(quote).join(", ")}${expected.length > 10 ? ", …" : "."}`;
  return (input) => {
    const near = typeof input === "string" && !asCode ? nearest(input) : undefined;
    const suggestion = near === undefined ? near : e.nameOf(e.parse(near));
    const hint = suggestion === undefined ? choices : `Did you mean ${quote(suggestion)}?`;
    const message = quote(input) + refusal + hint;
    return { code: "invalid_value", message, path: [], input, enumName: e.name, expected, suggestion };
  };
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
