import { keyOf } from "@enumkit/core";
import type { EnumDefinition, MemberDefinition } from "../definition.js";
import { docComment } from "./doc-comment.js";
import { literal, propertyName, stringLiteral } from "./literal.js";
import { isTypeName } from "./type-name.js";

/** The enum's own module, without the header. It imports only core. */
export function enumModule(definition: EnumDefinition): string {
  const { name, members } = definition;
  const types = name === "Types" ? "EnumTypes" : "Types";
  const nominal = name === "NominalEnum" ? "Nominal" : "NominalEnum";
  const doc = docComment(definition);
  const ambient = `typeof ${types}.${name}`;
  const omit = name === "Omit" ? "globalThis.Omit" : "Omit";
  // The constants come from the ambient enum alone: only then do they widen in a `let`, and carry their TSDoc.
  const methods = `${omit}<${nominal}<typeof definition, ${ambient}>, keyof ${ambient}>`;
  return `import { defineEnum, type NominalEnum${nominal === "NominalEnum" ? "" : ` as ${nominal}`} } from "@enumkit/core";

declare namespace ${types} {
  enum ${name} {
${members.map(constants).join("")}  }
}

export type { ${types} };

${definitionStatement(definition)}

${doc}export const ${name} = definition as unknown as ${ambient} &
  ${methods};

${doc}export type ${name} = ${types}.${name};
${memberTypes(definition, `${types}.${name}`)}`;
}

/** The namespace that makes `Status.Open` a type too, for each key that can name one. */
function memberTypes({ name, members }: EnumDefinition, ambient: string): string {
  const lines = members
    .flatMap(keysOf)
    .filter(isTypeName)
    .map((key) => `  type ${key} = ${ambient}.${key};\n`);
  return lines.length ? `\nexport declare namespace ${name} {\n${lines.join("")}}\n` : "";
}

function keysOf({ key, aliasKeys = [] }: MemberDefinition): string[] {
  return [key, ...aliasKeys];
}

function constants(member: MemberDefinition): string {
  const doc = docComment(member, "    ");
  return keysOf(member)
    .map((key) => `${doc}    ${propertyName(key)} = ${stringLiteral(member.name)},\n`)
    .join("");
}

function definitionStatement({ name, members, ignoreCase }: EnumDefinition): string {
  const start = "const definition = /* @__PURE__ */ defineEnum(";
  const items = members.map(entry);
  if (!ignoreCase) {
    const call = `${start}${stringLiteral(name)}, `;
    return `${call}${literal(items, "", call.length + 1)});`;
  }
  return `${start}\n  ${stringLiteral(name)},\n  ${literal(items, "  ")},\n  { ignoreCase: true },\n);`;
}

/** The member as one would write it: only the fields that say something, or just the name. */
function entry(member: MemberDefinition): unknown {
  const { name, key, code, aliases, aliasKeys, data, description, deprecated } = member;
  // The compiler derives the key too, and is only trusted to do so for short ASCII names.
  const keyIsDerived = key === keyOf(name) && /^[ -~]{1,100}$/.test(name);
  const fields = {
    key: keyIsDerived ? undefined : key,
    code,
    aliases: aliases?.length ? aliases : undefined,
    aliasKeys: aliasKeys?.length ? aliasKeys : undefined,
    default: member.default || undefined,
    invalid: member.invalid || undefined,
    deprecated: deprecated || undefined,
    description: description || undefined,
    data,
  };
  return Object.values(fields).some((field) => field !== undefined) ? { name, ...fields } : name;
}
