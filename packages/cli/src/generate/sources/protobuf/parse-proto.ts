import { messageOf, positionsIn } from "@enumkit/core/adapter";
import protobuf, { type Enum, type NamespaceBase, type ReflectionObject } from "protobufjs";
import type { Place, Report } from "../../report.js";

/** A group with no label, as in a `oneof`, which the parser refuses. */
const BARE_GROUP = /^[ \t]*group\s+\w+\s*=[^{;]*\{(?:[^{}]|\{[^{}]*\})*\}/gm;

export function parseProto(text: string, file: string, report: Report): NamespaceBase | undefined {
  const readable = text.replace(BARE_GROUP, (group) => (/\benum\b/.test(group) ? group : group.replace(/[^\n]/g, "")));
  try {
    return protobuf.parse(`${readable}\n`, { keepCase: true, alternateCommentMode: true }).root;
  } catch (error) {
    const [, problem, line] = /^(.*?)(?: \(line (\d+)\))?$/s.exec(messageOf(error)) ?? [];
    const position = line ? { line: Number(line), column: 1, offset: 0 } : undefined;
    report.error({ file, position: () => position }, "syntax", `This is not a valid .proto file: ${problem}.`);
    return undefined;
  }
}

export function enumsIn({ nestedArray }: NamespaceBase): Enum[] {
  return nestedArray.flatMap((each) => {
    if (each instanceof protobuf.Enum) return each;
    return each instanceof protobuf.Namespace ? enumsIn(each) : [];
  });
}

/** The messages that an enum is in, from the outside in, and then the enum. */
export function nestingOf(declared: ReflectionObject): ReflectionObject[] {
  return declared.parent instanceof protobuf.Type ? [...nestingOf(declared.parent), declared] : [declared];
}

/** Enums are closed in proto2. In an edition, the enum or its file may say so. */
export function isOpen(declared: Enum): boolean {
  // The parser gives the file's edition and options to each top-level declaration.
  const [outermost = declared] = nestingOf(declared);
  const feature = declared.options?.features?.enum_type ?? outermost.options?.features?.enum_type;
  return feature ? feature === "OPEN" : outermost.toJSON().edition !== "proto2";
}

/** The parser keeps no positions, so the enum is looked for after each message around it. */
export function placeOf(declared: Enum, text: string, file: string): Place {
  const position = () => {
    let offset = 0;
    for (const { name } of nestingOf(declared)) {
      offset += Math.max(0, text.slice(offset).search(new RegExp(`\\b(?:message|enum)\\s+${name}\\s*\\{`)));
    }
    return positionsIn(text)(offset);
  };
  return { file, position };
}
