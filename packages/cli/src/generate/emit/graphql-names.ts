import { changeCase } from "@enumkit/core";
import type { EnumDefinition } from "../definition.js";

const isName = (name: string): boolean => /^(?!__)[A-Za-z_]\w*$/.test(name);
const isValueName = (name: string): boolean => isName(name) && !["true", "false", "null"].includes(name);

/** The first name that GraphQL forbids: that of the enum, or of a valid member. */
export function forbiddenName({ name, members }: EnumDefinition): string | undefined {
  return isName(name) ? members.find((member) => !member.invalid && !isValueName(member.name))?.name : name;
}

/** Whether upper snake case, GraphQL's own style, makes every name one that it allows, and keeps the members apart. */
export function isCuredByCase({ name, members }: EnumDefinition): boolean {
  const respell = (text: string): string => changeCase(text, "upper_snake");
  const spellings = members.flatMap((member) => [...new Set([member.name, ...(member.aliases ?? [])].map(respell))]);
  const areAllowed = members.every((member) => member.invalid || isValueName(respell(member.name)));
  return isName(name) && areAllowed && new Set(spellings).size === spellings.length;
}
