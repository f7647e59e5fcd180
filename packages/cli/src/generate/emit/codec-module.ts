import { type EnumDefinition, type Format, type Storage, wireIn } from "../definition.js";
import { docComment } from "./doc-comment.js";
import { forbiddenName } from "./graphql-names.js";
import { stringLiteral } from "./literal.js";

interface Adapter {
  readonly factory: string;
  /** What the exported constant's name ends with. */
  readonly suffix: string;
  readonly medium: string;
  /** The fields of the factory's options. */
  options?(definition: EnumDefinition, storage: Storage): string | undefined;
}

const ADAPTERS: Readonly<Record<Format, Adapter>> = {
  json: { factory: "jsonCodec", suffix: "Json", medium: "JSON" },
  text: { factory: "textCodec", suffix: "Text", medium: "text" },
  binary: { factory: "binaryCodec", suffix: "Binary", medium: "bytes" },
  yaml: { factory: "yamlCodec", suffix: "Yaml", medium: "YAML" },
  sql: {
    factory: "enumColumn",
    suffix: "Column",
    medium: "a database column",
    options: (_, storage) => `storage: "${storage}"`,
  },
  // Go names a lone value's element after its type.
  xml: { factory: "xmlCodec", suffix: "Xml", medium: "XML", options: ({ name }) => `root: "${elementName(name)}"` },
  bson: { factory: "documentCodec", suffix: "Bson", medium: "a MongoDB document" },
  graphql: {
    factory: "graphqlEnum",
    suffix: "Graphql",
    medium: "GraphQL",
    options: ({ description }) => description && `description: ${stringLiteral(description)}`,
  },
  zod: { factory: "zodEnum", suffix: "Zod", medium: "a zod schema" },
};

/** The formats that can read a name or a code in one place. */
const READS_BOTH: readonly Format[] = ["json", "yaml", "xml", "bson"];

/** The module of one codec, without the header. `from` is the specifier of the enum's own module. */
export function codecModule(definition: EnumDefinition, format: Format, storage: Storage, from: string): string {
  const { name } = definition;
  const { factory, suffix, medium } = ADAPTERS[format];
  const { wrapper, options = "", holds } = shapeOf(definition, format, storage);
  const fields = ADAPTERS[format].options?.(definition, storage);
  const constant = lowerFirstWord(name) + suffix;
  const local = constant === factory ? "define" : factory;
  const shape = wrapper ? `${wrapper}(${name}${options})` : name;
  return [
    wrapper ? `import { ${wrapper} } from "@enumkit/core";\n` : "",
    `import { ${factory}${local === factory ? "" : ` as ${local}`} } from "@enumkit/${format}";\n`,
    `import { ${name} } from "${from}";\n\n`,
    docComment({ description: `\`${name}\` in ${medium}: ${holds}.`, deprecated: definition.deprecated }),
    `export const ${constant} = ${local}(${shape}${fields ? `, { ${fields} }` : ""});\n`,
  ].join("");
}

/** The function of core that the enum is wrapped in, and what the format then holds. */
function shapeOf(
  definition: EnumDefinition,
  format: Format,
  storage: Storage,
): { wrapper?: string; options?: string; holds: string } {
  const { wire, open, nameOrCode } = definition;
  // A GraphQL enum is never open.
  if (format === "graphql") {
    if (forbiddenName(definition) === undefined) return { holds: "the member's name" };
    return { wrapper: "withCase", options: ', "upper_snake"', holds: "the member's name in upper snake case" };
  }
  const holdsCode = format === "sql" ? storage === "integer" : wireIn(definition, format) === "code";
  const written = holdsCode ? "the member's code" : "the member's name";
  if (READS_BOTH.includes(format) && (nameOrCode || (open && holdsCode))) {
    const fields = [holdsCode && 'write: "code"', open && "open: true"].filter(Boolean);
    const holds = `${written}${open ? ", or a code that is not listed" : ""}. Names and codes are both read`;
    return { wrapper: "nameOrCode", options: fields.length ? `, { ${fields.join(", ")} }` : "", holds };
  }
  if (holdsCode) return { wrapper: format === "sql" ? undefined : "byCode", holds: written };
  // Where what is not listed arrives as a number, there is no unknown name to keep.
  if (!open || nameOrCode || wire?.json === "code") return { holds: written };
  return { wrapper: "open", holds: `${written}, or a name that is not listed` };
}

/** An identifier as a name in XML, which has no `$` and none of these three letters. */
function elementName(name: string): string {
  return name.replace(/[$ªµº]/g, "_");
}

/** `HTTPMethod` gives `httpMethod`. */
export function lowerFirstWord(name: string): string {
  return name.replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (start) => start.toLowerCase());
}
