import type { Entry, Value } from "../../model/entry.js";
import type { AnyEnum } from "../../model/enum.js";
import { enumInfo } from "../../model/enum-info.js";
import type { JsonSchema } from "../kind.js";

/** The names of an enum, or its codes, with each member's description. */
export function enumSchema(e: AnyEnum, asCode = false): JsonSchema {
  const { open, ignoreCase } = enumInfo(e);
  const valid = e.entries.filter((entry) => !entry.invalid);
  const choices = valid.flatMap((entry) =>
    asCode ? [{ const: entry.code, title: entry.name, ...notes(entry) }] : spellings(entry),
  );
  const head = { title: e.name, type: asCode ? "integer" : "string" };
  const isBare = choices.every((choice) => Object.keys(choice).length === 1);
  if (isBare && !open && !ignoreCase) return { ...head, enum: [...e.names] };
  if (open) return { ...head, anyOf: [...choices, { type: "string" }] };
  if (!ignoreCase || asCode) return { ...head, anyOf: choices };
  return { ...head, anyOf: [...choices, anyCase(choices.map((choice) => String(choice.const)))] };
}

/** Every way to write one of `members`, with nothing for an editor to show. */
export function spellingsSchema(e: AnyEnum, members: readonly Value[]): JsonSchema {
  const texts = e.entries.flatMap(({ value, name, aliases }) => (members.includes(value) ? [name, ...aliases] : []));
  return { type: "string", ...(enumInfo(e).ignoreCase ? anyCase(texts) : { enum: texts }) };
}

function anyCase(texts: readonly string[]): JsonSchema {
  return { pattern: `^(${texts.map(caselessPattern).join("|")})$` };
}

function spellings(entry: Entry): JsonSchema[] {
  const description = `Another spelling of ${JSON.stringify(entry.name)}.`;
  return [
    { const: entry.name, ...notes(entry) },
    ...entry.aliases.map((alias) => ({ const: alias, ...notes(entry), description })),
  ];
}

function notes({ description, deprecated }: Entry): JsonSchema {
  const text = [description, typeof deprecated === "string" && `Deprecated: ${deprecated}`]
    .filter(Boolean)
    .join("\n\n");
  return { ...(text && { description: text }), ...(deprecated && { deprecated: true }) };
}

/** JSON Schema's patterns have no flag for letter case. */
function caselessPattern(name: string): string {
  return Array.from(name, (char) => {
    const forms = [char.toLowerCase(), char.toUpperCase()].filter((form) => form.length === char.length);
    return new Set(forms).size > 1 ? `[${forms.join("")}]` : char.replace(/[\\^$.*+?()[\]{}|]/, "\\$&");
  }).join("");
}
