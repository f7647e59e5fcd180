import { nameReader } from "../../codec/name-reader.js";
import { missIssue, nonMemberIssue } from "../../errors/miss.js";
import { printable, quote } from "../../errors/quote.js";
import type { Entry, Value } from "../../model/entry.js";
import type { AnyEnum } from "../../model/enum.js";
import type { Plan, Step } from "./walk.js";

/** The inputs that need nothing but one lookup, each with its result. */
export function memberTable(e: AnyEnum, asCode: boolean, plan: Plan): Map<unknown, Value> {
  const quiet = e.entries.filter((entry) => !entry.invalid && !(plan.notesDeprecated && entry.deprecated));
  return new Map(
    quiet.map(({ value, code, name }) =>
      plan.encoding ? [value, asCode ? code : name] : [asCode ? code : name, value],
    ),
  );
}

/** The step for a member that the wire holds by name, or with `asCode` by code. */
export function memberStep(e: AnyEnum, asCode: boolean, plan: Plan): Step {
  const table = memberTable(e, asCode, plan);
  if (plan.encoding) {
    return (value, walk) =>
      table.get(value) ?? (e.is(value) ? e.nameOf(value as Value) : walk.fault(value, () => nonMemberIssue(e, value)));
  }

  const codes = memberTable(e, true, { ...plan, notesDeprecated: false });
  const read = asCode ? (input: unknown): Value | undefined => codes.get(input) : nameReader(e, plan.names);
  const deprecated = new Map(e.entries.filter((entry) => entry.deprecated).map((entry) => [entry.value, entry]));
  return (input, walk) => {
    const known = table.get(input);
    if (known !== undefined) return known;
    const member = read(input);
    if (member === undefined) return walk.fault(input, () => missIssue(e, input, asCode));
    const entry = plan.notesDeprecated && deprecated.get(member);
    if (entry) {
      const deprecation = { code: "deprecated", message: warning(e, entry), path: [], input, enumName: e.name, member };
      walk.note(deprecation);
    }
    return member;
  };
}

function warning(e: AnyEnum, { name, deprecated }: Entry): string {
  return `${e.name} ${quote(name)} is deprecated${typeof deprecated === "string" ? `: ${printable(deprecated, 300)}` : "."}`;
}
