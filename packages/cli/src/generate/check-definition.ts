import { defineEnum, EnumError } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import type { ChosenEnum, EnumDefinition, MemberDefinition } from "./definition.js";
import type { Report } from "./report.js";

const METHODS = new Set(Object.keys(defineEnum("", [{ name: "", key: "name" }])));

/** Reports whatever would make the generated module fail to compile or to load. */
export function checkDefinition(definition: ChosenEnum, report: Report): void {
  for (const { key, aliasKeys = [], place } of definition.members) {
    const keys = [key, ...aliasKeys];
    for (const [index, each] of keys.entries()) {
      const problem = keys.indexOf(each) < index ? "is given twice" : problemWithKey(each);
      if (problem) report.error(place, "invalid_definition", `The key ${quote(each)} ${problem}. Choose another key.`);
    }
  }
  const refusal = refusalOf(definition, definition.members);
  if (!refusal) return;
  // Core is the judge of clashes. The shortest list that it refuses ends with the member to point at.
  const members = definition.members.map((member) => ({ ...member, invalid: false }));
  let [accepted, refused] = [0, members.length + 1];
  while (refused - accepted > 1) {
    const middle = (accepted + refused) >> 1;
    if (refusalOf(definition, members.slice(0, middle))) refused = middle;
    else accepted = middle;
  }
  const culprit = members[refused - 1];
  const { code, message } = (culprit && refusalOf(definition, members.slice(0, refused))) ?? refusal;
  const way =
    definition.advice && definition.source.kind !== "definition"
      ? ` To go on without it, ${definition.advice("skip: true")}.`
      : "";
  report.error((culprit ?? definition).place, code, message + way);
}

function problemWithKey(key: string): string | undefined {
  if (METHODS.has(key)) return "would hide a property that every enum has";
  if (key === "") return "is empty";
  return Number.isFinite(Number(key)) && String(Number(key)) === key ? "is a number" : undefined;
}

function refusalOf({ name, ignoreCase }: EnumDefinition, members: readonly MemberDefinition[]): EnumError | undefined {
  try {
    defineEnum(name, members, { ignoreCase });
    return undefined;
  } catch (error) {
    if (error instanceof EnumError) return error;
    throw error;
  }
}
