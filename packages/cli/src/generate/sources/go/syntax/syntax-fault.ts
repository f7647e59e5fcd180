import type { Node } from "web-tree-sitter";

/** The first node that could not be parsed and that may hide or change a declaration. */
export function firstSyntaxFault(node: Node): Node | undefined {
  if (node.isError || node.isMissing) return node;
  if (!node.hasError || isClosedFunction(node)) return undefined;
  for (const child of node.children) {
    const fault = firstSyntaxFault(child);
    if (fault) return fault;
  }
  // The grammar wants a line end before the `)` of a constant block, and Go does not.
  const isOwn = !node.children.some((child) => child.hasError);
  return isOwn && node.type !== "const_declaration" ? node : undefined;
}

/** Syntax that is newer than the grammar does no harm inside a function, as long as the function ends where it should. */
function isClosedFunction(node: Node): boolean {
  if (node.type !== "function_declaration" && node.type !== "method_declaration") return false;
  const end = node.childForFieldName("body")?.lastChild;
  return end?.type === "}" && !end.isMissing && !/^(?:const|type|func|var)\b/m.test(node.text.slice(1));
}

/** A `var` or `func` as gofmt lays it out: one closed line, or indented lines up to a bracket in the first column. */
const DECLARATION = /^(?:var|func)\b(?:.*[^{(,\s]|.*[{(]\n(?:(?:[\t ].*)?\n)*[})].*)$/gm;

/**
 * Takes the variables and functions out of a source, and leaves spaces. They may use syntax that is newer than the
 * grammar, such as `var limit = new(10)`, which must not hide the declarations around them.
 */
export function splitOffCode(source: string): { rest: string; pieces: { text: string; offset: number }[] } {
  return {
    rest: source.replace(DECLARATION, (text) => text.replace(/[^\n]/g, " ")),
    pieces: [...source.matchAll(DECLARATION)].map((found) => ({ text: found[0], offset: found.index })),
  };
}
