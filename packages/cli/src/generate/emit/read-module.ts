// Reads back what `enumModule` wrote, in this release or an earlier one.

/** The enum that a generated module exports. */
export function enumNameIn(text: string): string | undefined {
  return /^export type (\S+) =/m.exec(text)?.[1];
}

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
const CONSTANT = new RegExp(String.raw`^ {4}([\w$]+|${STRING}) = (${STRING}),$`, "gm");

/** Each constant of a generated module, with its member's name. */
export function constantsIn(text: string): Map<string, string> {
  return new Map([...text.matchAll(CONSTANT)].map(([, key = "", name = ""]) => [textOf(key), textOf(name)]));
}

const CODED_ENTRY = new RegExp(
  String.raw`\{\s+name: (${STRING}),\s+(?:key: ${STRING},\s+)?code: (-?\d+)(?:,\s+aliases: \[((?:${STRING}|[\s,])*)\])?`,
  "g",
);

/** The members of a generated module that have a code. */
export function codedMembersIn(text: string): { name: string; code: number; aliases: string[] }[] {
  return [...text.matchAll(CODED_ENTRY)].map(([, name = "", code, aliases = ""]) => ({
    name: textOf(name),
    code: Number(code),
    aliases: (aliases.match(new RegExp(STRING, "g")) ?? []).map(textOf),
  }));
}

/** The reverse of `propertyName` and `stringLiteral`. */
function textOf(written: string): string {
  if (!written.startsWith('"')) return written;
  return written.slice(1, -1).replace(/\\(?:u\{([\da-f]{1,6})\}|u([\da-f]{4})|(.))/g, (_, long, short, char) => {
    if (char) return "\b\f\n\r\t"["bfnrt".indexOf(char)] ?? char;
    return String.fromCodePoint(Math.min(Number.parseInt(long ?? short, 16), 0x10ffff));
  });
}
