import { keyOf } from "@enumkit/core";
import type { EnumDefinition, MemberDefinition } from "../definition.js";
import { docComment } from "./doc-comment.js";
import { LINE_WIDTH, literal, propertyName, stringLiteral } from "./literal.js";

/** The enum's own module, without the header. It imports only core. */
export function enumModule(definition: EnumDefinition): string {
  const { name, members } = definition;
  const types = name === "Types" ? "EnumTypes" : "Types";
  const nominal = name === "NominalEnum" ? "Nominal" : "NominalEnum";
  const doc = docComment(definition);
  const parts = [`typeof ${types}.${name}`, `${nominal}<typeof definition, typeof ${types}.${name}>`];
  const start = `export const ${name} = definition as unknown as `;
  // The ambient enum's own type is what carries each constant's TSDoc to the editor.
  const type = parts.join(start.length + parts.join(" & ").length < LINE_WIDTH ? " & " : " &\n  ");
  return `import { defineEnum, type NominalEnum${nominal === "NominalEnum" ? "" : ` as ${nominal}`} } from "@enumkit/core";

declare namespace ${types} {
  enum ${name} {
${members.map(constants).join("")}  }
}

export type { ${types} };

${definitionStatement(definition)}

${doc}${start}${type};

${doc}export type ${name} = ${types}.${name};
`;
}

function constants(member: MemberDefinition): string {
  const doc = docComment(member, "    ");
  const keys = [member.key, ...(member.aliasKeys ?? [])];
  return keys.map((key) => `${doc}    ${propertyName(key)} = ${stringLiteral(member.name)},\n`).join("");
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
