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
  const holdsCode = format === "sql" ? storage === "integer" : definition.wire?.[format] === "code";
  const wrapper = holdsCode ? format !== "sql" && "byCode" : definition.open && "open";
  const constant = lowerFirstWord(name) + suffix;
  const local = constant === factory ? "define" : factory;
  const options = format === "sql" ? `, { storage: "${storage}" }` : "";
  const holds = holdsCode ? "the member's code" : `the member's name${wrapper ? ", or a name that is not listed" : ""}`;
  return [
    wrapper ? `import { ${wrapper} } from "@enumkit/core";\n` : "",
    `import { ${factory}${local === factory ? "" : ` as ${local}`} } from "@enumkit/${format}";\n`,
    `import { ${name} } from "${from}";\n\n`,
    docComment({ description: `\`${name}\` in ${medium}: ${holds}.`, deprecated: definition.deprecated }),
    `export const ${constant} = ${local}(${wrapper ? `${wrapper}(${name})` : name}${options});\n`,
  ].join("");
}

/** `HTTPMethod` gives `httpMethod`. */
function lowerFirstWord(name: string): string {
  return name.replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (start) => start.toLowerCase());
}
