import { positionsIn, quote } from "@enumkit/core/adapter";
import type { Node } from "web-tree-sitter";
import type { Place, Report } from "../../../report.js";
import { CommentIndex } from "./comment-index.js";
import { constantsOf, type FileContext, functionsOf, importsOf, typesOf, variablesOf } from "./declarations-of.js";
import { partsOf } from "./expression.js";
import type { GoFile } from "./go-file.js";
import { withTree } from "./parser.js";
import { firstSyntaxFault, splitOffCode } from "./syntax-fault.js";

type Pieces = ReturnType<typeof splitOffCode>["pieces"];

/** The declarations of a Go file. `undefined` for a file that no build includes, or after reporting its syntax. */
export function parseGo(path: string, text: string, report: Report): GoFile | undefined {
  // Go drops carriage returns, also inside raw strings. The grammar needs the last line ended.
  const source = `${text.replace(/\r\n?/g, "\n")}\n`;
  return withTree(source, (root) => {
    if (!firstSyntaxFault(root)) return fileOf(root, [], path, source, report);
    const { rest, pieces } = splitOffCode(source);
    return withTree(rest, (restRoot) => fileOf(restRoot, pieces, path, source, report));
  });
}

function fileOf(root: Node, pieces: Pieces, path: string, source: string, report: Report): GoFile | undefined {
  const positionAt = positionsIn(source);
  const placeAt = (offset: number): Place => ({ file: path, position: () => positionAt(offset) });
  const declarations = partsOf(root);
  const [clause] = declarations;
  const comments = new CommentIndex(root, source);
  const preamble = comments.all.filter(({ start }) => start < (clause?.startIndex ?? source.length));
  if (preamble.some((comment) => /^\/\/(?:go:build| \+build) ignore\s*$/.test(comment.text))) return undefined;

  const fault = firstSyntaxFault(root);
  if (fault || clause?.type !== "package_clause") {
    const offset = Math.min((fault ?? clause)?.startIndex ?? 0, source.trimEnd().length);
    report.error(placeAt(offset), "syntax", `This is not valid Go: ${describeFault(fault)}.`);
    return undefined;
  }

  const header = preamble.find((comment) => /^\/\/ Code generated .*DO NOT EDIT/.test(comment.text));
  const command = header && /by "(.*)"/.exec(header.text)?.[1];
  const imports = declarations.flatMap(importsOf);
  const context: FileContext = { source, comments, imports, placeAt, generated: !!header };
  const code = [
    codeOf(declarations, context),
    ...pieces.map(({ text, offset }) => {
      const within = { ...context, source: text, placeAt: (at: number) => placeAt(offset + at) };
      return withTree(`${text}\n`, (piece) => codeOf(partsOf(piece), within));
    }),
  ];
  return {
    path,
    packageName: partsOf(clause)[0]?.text ?? "",
    types: declarations.flatMap((node) => typesOf(node, context)),
    constants: declarations.flatMap((node) => constantsOf(node, context)),
    functions: code.flatMap(({ functions }) => functions),
    variables: code.flatMap(({ variables }) => variables),
    directives: comments.all
      .filter((comment) => comment.alone && /^\/\/go:generate[ \t]/.test(comment.text))
      .map((comment) => ({ text: comment.text.slice("//go:generate ".length), place: placeAt(comment.start) })),
    generatedBy: header && command ? { text: command, place: placeAt(header.start) } : undefined,
    protoSource: preamble.map((comment) => /^\/\/ source: (.+\.proto)\s*$/.exec(comment.text)?.[1]).find(Boolean),
  };
}

function codeOf(declarations: readonly Node[], context: FileContext): Pick<GoFile, "functions" | "variables"> {
  return {
    functions: declarations.flatMap((node) => functionsOf(node, context)),
    variables: declarations.flatMap((node) => variablesOf(node, context)),
  };
}

function describeFault(fault: Node | undefined): string {
  if (!fault) return "a file starts with its package clause";
  return fault.isMissing ? `${quote(fault.type)} is missing` : `cannot read ${quote(fault.text.split("\n", 1)[0])}`;
}
