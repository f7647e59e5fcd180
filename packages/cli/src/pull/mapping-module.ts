import type { DatabaseColumn, DatabaseTable } from "@enumkit/sql";
import type { ChosenEnum } from "../generate/definition.js";
import { docComment } from "../generate/emit/doc-comment.js";
import { objectKey, propertyName, stringLiteral } from "../generate/emit/literal.js";
import { fileStemFor } from "../generate/naming/enum-name.js";
import { listIdOf } from "./value-lists.js";

export const MAPPING_STEM = "mapping";

interface MappedColumn {
  readonly column: DatabaseColumn;
  readonly definition: ChosenEnum;
}

/** The module that exports `mapping`, without the header. `extension` is what a relative import ends with. */
export function mappingModule(
  tables: readonly DatabaseTable[],
  definitions: readonly ChosenEnum[],
  extension: string,
): string {
  const byList = new Map(definitions.flatMap((each) => each.source.places.map((id) => [id, each] as const)));
  const all = tables.map((table) => ({
    table,
    columns: table.columns.flatMap((column): MappedColumn[] => {
      const definition = byList.get(listIdOf(table, column));
      return definition ? [{ column, definition }] : [];
    }),
  }));
  // A key without a schema stands for every schema, so a table that only has the name of a mapped one needs its own.
  const names = new Set(all.filter(({ columns }) => columns.length).map(({ table }) => table.name));
  const entries = all
    .filter(({ table }) => names.has(table.name))
    .map(({ table, columns }) => tableEntry(table, columns));
  const imports = importsOf(
    all.flatMap(({ columns }) => columns),
    extension,
  );
  return `${imports}${imports && "\n"}/** The columns that hold enums, for \`withEnums\`. */
export const mapping = {${entries.length ? `\n${entries.join("")}` : ""}};
`;
}

function importsOf(columns: readonly MappedColumn[], extension: string): string {
  const factories = [...new Set(columns.map(factoryOf))].sort();
  const enums = [...new Set(columns.map(({ definition }) => definition.name))].sort();
  return [
    columns.some(isSubset) ? 'import { subset } from "@enumkit/core";\n' : "",
    factories.length ? `import { ${factories.join(", ")} } from "@enumkit/sql";\n` : "",
    ...enums.map((name) => `import { ${name} } from "./${fileStemFor(name)}${extension}";\n`),
  ].join("");
}

function tableEntry({ key, comment }: DatabaseTable, columns: readonly MappedColumn[]): string {
  if (!columns.length) return `  ${objectKey(key)}: {},\n`;
  const lines = columns.map((mapped) => {
    const doc = docComment({ description: mapped.column.comment }, "    ");
    return `${doc}    ${objectKey(mapped.column.name)}: ${columnExpression(mapped)},\n`;
  });
  return `${docComment({ description: comment }, "  ")}  ${objectKey(key)}: {\n${lines.join("")}  },\n`;
}

function columnExpression(mapped: MappedColumn): string {
  const { storage, type, array } = mapped.column;
  const options = [
    `storage: "${storage}"`,
    storage === "native" && type !== undefined && `typeName: ${stringLiteral(type)}`,
    array && "array: true",
  ];
  return `${factoryOf(mapped)}(${enumExpression(mapped)}, { ${options.filter(Boolean).join(", ")} })`;
}

function enumExpression(mapped: MappedColumn): string {
  const { name, members } = mapped.definition;
  if (!isSubset(mapped)) return name;
  const constants = members
    .filter((member) => mapped.column.values.includes(member.name))
    .map(({ key }) => (propertyName(key) === key ? `${name}.${key}` : `${name}[${stringLiteral(key)}]`));
  return `subset(${name}, [${constants.join(", ")}])`;
}

function factoryOf({ column }: MappedColumn): string {
  return column.set ? "setColumn" : "enumColumn";
}

function isSubset({ column, definition }: MappedColumn): boolean {
  return column.values.length < definition.members.length;
}
