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
const MAY_GIVE_NAMES = /\]string\{|^func ?\(.*?\) ?(?:String|Marshal\w+|Value)\(/;

/**
 * The source with spaces in place of the variables and functions that have no say in an enum. They may use syntax that
 * is newer than the grammar, such as `var limit = new(10)`.
 */
export function withoutBystanders(source: string): string {
  return source.replace(DECLARATION, (text) => (MAY_GIVE_NAMES.test(text) ? text : text.replace(/[^\n]/g, " ")));
}
