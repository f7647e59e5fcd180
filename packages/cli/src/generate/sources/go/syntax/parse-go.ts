import { createRequire } from "node:module";
import { positionsIn, quote } from "@enumkit/core";
import { Language, type Node, Parser, type Tree } from "web-tree-sitter";
import type { Place, Report } from "../../../report.js";
import { CommentIndex } from "./comment-index.js";
import { partsOf, toExpression, toTable } from "./expression.js";
import type { Expression, GoConstant, GoFile, GoMethod, GoType, Table } from "./go-file.js";
import { readBody } from "./method-body.js";
import { firstSyntaxFault, withoutBystanders } from "./syntax-fault.js";

await Parser.init();
const parser = new Parser().setLanguage(await Language.load(createRequire(import.meta.url).resolve("#go-grammar")));

/** The methods that decide how a member is printed or written. */
const WRITING_METHODS = new Set(["String", "MarshalText", "MarshalJSON", "MarshalYAML", "Value"]);

type PlaceAt = (offset: number) => Place;

/** The declarations of a Go file. `undefined` for a file that no build includes, or after reporting its syntax. */
export function parseGo(path: string, text: string, report: Report): GoFile | undefined {
  // Go drops carriage returns, also inside raw strings. The grammar needs the last line ended.
  const source = `${text.replace(/\r\n?/g, "\n")}\n`;
  const positionAt = positionsIn(source);
  const placeAt: PlaceAt = (offset) => ({ file: path, position: () => positionAt(offset) });
  const tree = treeOf(source);
  try {
    const root = tree.rootNode;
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
    const ofKind = (kind: string): Node[] => declarations.filter(({ type }) => type === kind);
    return {
      path,
      packageName: partsOf(clause)[0]?.text ?? "",
      types: ofKind("type_declaration").flatMap((node) => typesOf(node, comments, placeAt)),
      constants: ofKind("const_declaration").flatMap((node) => constantsOf(node, comments, placeAt)),
      methods: ofKind("method_declaration").flatMap((node) => methodOf(node, !!header, placeAt)),
      tables: new Map(ofKind("var_declaration").flatMap(tablesOf)),
      directives: comments.all
        .filter((comment) => comment.alone && /^\/\/go:generate[ \t]/.test(comment.text))
        .map((comment) => ({ text: comment.text.slice("//go:generate ".length), place: placeAt(comment.start) })),
      generatedBy: header && command ? { text: command, place: placeAt(header.start) } : undefined,
    };
  } finally {
    tree.delete();
  }
}

function treeOf(source: string): Tree {
  let tree = parser.parse(source);
  if (tree && firstSyntaxFault(tree.rootNode)) {
    tree.delete();
    tree = parser.parse(withoutBystanders(source));
  }
  if (!tree) throw new Error("The Go grammar is not loaded.");
  return tree;
}

function describeFault(fault: Node | undefined): string {
  if (!fault) return "a file starts with its package clause";
  return fault.isMissing ? `${quote(fault.type)} is missing` : `cannot read ${quote(fault.text.split("\n", 1)[0])}`;
}

function typesOf(declaration: Node, comments: CommentIndex, placeAt: PlaceAt): GoType[] {
  return partsOf(declaration).map((spec) => {
    const { doc, trailing } = comments.of(spec, declaration);
    const base = spec.childForFieldName("type");
    return {
      name: spec.childForFieldName("name")?.text ?? "",
      place: placeAt(spec.startIndex),
      base: (base?.type === "parenthesized_type" ? partsOf(base)[0] : base)?.text ?? "",
      isAlias: spec.type === "type_alias",
      doc: doc.length ? doc : comments.above(declaration),
      trailing,
    };
  });
}

function constantsOf(declaration: Node, comments: CommentIndex, placeAt: PlaceAt): GoConstant[] {
  let type: string | undefined;
  let values: Expression[] = [];
  const block = placeAt(declaration.startIndex);
  return partsOf(declaration).flatMap((spec, iota) => {
    const written = spec.childForFieldName("value");
    if (written) [type, values] = [spec.childForFieldName("type")?.text, partsOf(written).map(toExpression)];
    const commented = comments.of(spec, declaration);
    return spec
      .childrenForFieldName("name")
      .filter((name) => name.isNamed && name.type !== "comment")
      .map((name, index) => {
        const place = placeAt(name.startIndex);
        return { name: name.text, place, block, iota, type, value: values[index], ...commented };
      })
      .filter(({ name }) => name !== "_");
  });
}

function methodOf(node: Node, generated: boolean, placeAt: PlaceAt): GoMethod[] {
  const name = node.childForFieldName("name")?.text ?? "";
  if (!WRITING_METHODS.has(name)) return [];
  // Only database/sql's `Value` has two results.
  if (name === "Value" && partsOf(node.childForFieldName("result")).length !== 2) return [];
  const [receiver] = partsOf(node.childForFieldName("receiver"));
  const receiverType = receiver?.childForFieldName("type")?.text.replace(/^\*\s*/, "") ?? "";
  const body = readBody(node.childForFieldName("body"), receiver?.childForFieldName("name")?.text ?? "");
  return [{ receiverType, name, generated, place: placeAt(node.startIndex), ...body }];
}

function tablesOf(declaration: Node): [string, Table][] {
  return partsOf(declaration)
    .flatMap((part) => (part.type === "var_spec_list" ? partsOf(part) : [part]))
    .flatMap((spec): [string, Table][] => {
      const table = toTable(partsOf(spec.childForFieldName("value"))[0]);
      return table ? [[spec.childForFieldName("name")?.text ?? "", table]] : [];
    });
}
