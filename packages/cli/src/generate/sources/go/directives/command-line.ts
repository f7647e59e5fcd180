import type { GoFile } from "../syntax/go-file.js";

/** A directive's command, with `go run` and the like taken off. */
export interface CommandLine {
  /** The program as written, such as `github.com/dmarkham/enumer@v1.5.9`. */
  readonly program: string;
  /** Its bare name, such as `enumer`. */
  readonly name: string;
  readonly args: readonly string[];
}

/** Splits at spaces as `go generate` does: only a word that starts with a double quote is quoted. */
export function splitWords(text: string, file?: GoFile): string[] {
  const variables = new Map([
    ["GOFILE", file?.path.replace(/^.*[\\/]/, "")],
    ["GOPACKAGE", file?.packageName],
    ["DOLLAR", "$"],
  ]);
  return [...text.matchAll(/"((?:[^"\\]|\\.)*)"|\S+/g)].map(([word, quoted]) =>
    (quoted?.replace(/\\(.)/g, "$1") ?? word).replace(/\$\{?(\w+)\}?/g, (whole, name) => variables.get(name) ?? whole),
  );
}

/** Flags of `go run` and `go tool` that take their value as the next word. */
const GO_VALUE_FLAG = /^--?(?:mod|modfile|tags|ldflags|gcflags|C)$/;

export function toCommandLine(words: readonly string[]): CommandLine {
  let at = words[0] === "env" ? 1 : 0;
  while (/^\w+=/.test(words[at] ?? "")) at++;
  if (words[at] === "go" && (words[at + 1] === "run" || words[at + 1] === "tool")) {
    for (at += 2; words[at]?.startsWith("-"); at++) if (GO_VALUE_FLAG.test(words[at] as string)) at++;
  }
  const program = words[at] ?? "";
  const name = program.replace(/(?:\/v\d+|\/main\.go|\.go|\.exe|\.sh)?\/?(?:@[^/]*)?$/, "").replace(/^.*[\\/]/, "");
  return { program, name, args: words.slice(at + 1) };
}
