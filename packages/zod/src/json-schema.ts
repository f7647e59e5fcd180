import { type AnyEnum, type Entry, enumInfo, type JsonSchema } from "@enumkit/core";

/** What `z.toJSONSchema` was asked for. */
interface SchemaRequest {
  readonly io: "input" | "output";
  readonly target: string;
}

/** These have no `const`. */
const OLD_TARGETS = ["draft-04", "openapi-3.0"];

/**
 * The names of an enum. They stand under `enum`, which code generators read, and again under `anyOf` where a member
 * has something to say, since `enum` has no place for that. Aliases are only ever input.
 */
export function jsonSchemaOf(e: AnyEnum, { io, target }: SchemaRequest): JsonSchema {
  const choices = e.entries.filter((entry) => !entry.invalid).flatMap((entry) => choicesOf(entry, io === "input"));
  const anyOf = choices.map(({ name, notes }) => ({
    ...(OLD_TARGETS.includes(target) ? { enum: [name] } : { const: name }),
    ...notes,
  }));
  const head = { title: e.name, type: "string" };
  if (enumInfo(e).open) return { ...head, anyOf: [...anyOf, { type: "string" }] };
  const hasNotes = choices.some(({ notes }) => Object.keys(notes).length > 0);
  return { ...head, enum: choices.map(({ name }) => name), ...(hasNotes && { anyOf }) };
}

function choicesOf(entry: Entry, withAliases: boolean): { name: string; notes: JsonSchema }[] {
  const { name, aliases, deprecated } = entry;
  const advice = typeof deprecated === "string" && `Deprecated: ${deprecated}`;
  const description = [entry.description, advice].filter(Boolean).join("\n\n");
  const notes = { ...(description && { description }), ...(deprecated && { deprecated: true }) };
  const aliasNotes = { ...notes, description: `Another spelling of ${JSON.stringify(name)}.` };
  return [{ name, notes }, ...(withAliases ? aliases : []).map((alias) => ({ name: alias, notes: aliasNotes }))];
}
