import type { EnumDefinition, Format, Storage } from "../definition.js";
import { docComment } from "./doc-comment.js";

interface Adapter {
  readonly factory: string;
  /** What the exported constant's name ends with. */
  readonly suffix: string;
  readonly medium: string;
}

const ADAPTERS: Readonly<Record<Format, Adapter>> = {
  json: { factory: "jsonCodec", suffix: "Json", medium: "JSON" },
  text: { factory: "textCodec", suffix: "Text", medium: "text" },
  binary: { factory: "binaryCodec", suffix: "Binary", medium: "bytes" },
  yaml: { factory: "yamlCodec", suffix: "Yaml", medium: "YAML" },
  sql: { factory: "enumColumn", suffix: "Column", medium: "a database column" },
};

/** The module of one codec, without the header. `from` is the specifier of the enum's own module. */
export function codecModule(definition: EnumDefinition, format: Format, storage: Storage, from: string): string {
  const { name } = definition;
  const { factory, suffix, medium } = ADAPTERS[format];
  const { wrapper, options = "", holds } = shapeOf(definition, format, storage);
  const constant = lowerFirstWord(name) + suffix;
  const local = constant === factory ? "define" : factory;
  const shape = wrapper ? `${wrapper}(${name}${options})` : name;
  return [
    wrapper ? `import { ${wrapper} } from "@enumkit/core";\n` : "",
    `import { ${factory}${local === factory ? "" : ` as ${local}`} } from "@enumkit/${format}";\n`,
    `import { ${name} } from "${from}";\n\n`,
    docComment({ description: `\`${name}\` in ${medium}: ${holds}.`, deprecated: definition.deprecated }),
    `export const ${constant} = ${local}(${shape}${format === "sql" ? `, { storage: "${storage}" }` : ""});\n`,
  ].join("");
}

/** The function of core that the enum is wrapped in, and what the format then holds. */
function shapeOf(
  { wire, open, nameOrCode }: EnumDefinition,
  format: Format,
  storage: Storage,
): { wrapper?: string; options?: string; holds: string } {
  const holdsCode = format === "sql" ? storage === "integer" : wire?.[format] === "code";
  const written = holdsCode ? "the member's code" : "the member's name";
  if ((format === "json" || format === "yaml") && (nameOrCode || (open && holdsCode))) {
    const fields = [holdsCode && 'write: "code"', open && "open: true"].filter(Boolean);
    const holds = `${written}${open ? ", or a code that is not listed" : ""}. Names and codes are both read`;
    return { wrapper: "nameOrCode", options: fields.length ? `, { ${fields.join(", ")} }` : "", holds };
  }
  if (holdsCode) return { wrapper: format === "sql" ? undefined : "byCode", holds: written };
  // Where what is not listed arrives as a number, there is no unknown name to keep.
  if (!open || nameOrCode || wire?.json === "code") return { holds: written };
  return { wrapper: "open", holds: `${written}, or a name that is not listed` };
}

/** `HTTPMethod` gives `httpMethod`. */
export function lowerFirstWord(name: string): string {
  return name.replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (start) => start.toLowerCase());
}
