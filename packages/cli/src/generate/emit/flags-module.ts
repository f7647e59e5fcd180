import { type EnumDefinition, isFlag } from "../definition.js";
import { lowerFirstWord } from "./codec-module.js";
import { docComment } from "./doc-comment.js";
import { LINE_WIDTH, propertyName } from "./literal.js";

/** The module with the codec of an enum's sets, without the header. `from` is the specifier of the enum's own module. */
export function flagsModule({ name, members, deprecated }: EnumDefinition, from: string): string {
  const bits = members.filter(isFlag);
  const isPartial = bits.length < members.filter(({ invalid }) => !invalid).length;
  const constants = bits.map(({ key }) =>
    propertyName(key) === key ? `${name}.${key}` : `${name}[${propertyName(key)}]`,
  );
  const start = `export const ${lowerFirstWord(name)}Flags = flagsCodec(`;
  const line = `${start}${isPartial ? `subset(${name}, [${constants.join(", ")}])` : name});`;
  const tall = `${start}\n  subset(${name}, [\n${constants.map((each) => `    ${each},\n`).join("")}  ]),\n);`;
  return [
    'import { flagsCodec } from "@enumkit/binary";\n',
    isPartial ? 'import { subset } from "@enumkit/core";\n' : "",
    `import { ${name} } from "${from}";\n\n`,
    docComment({ description: `A set of \`${name}\` as an integer: the sum of its members' bits.`, deprecated }),
    `${isPartial && line.length > LINE_WIDTH ? tall : line}\n`,
  ].join("");
}
