import type { Node } from "web-tree-sitter";
import type { Expression } from "./go-file.js";

const LEAVES: Readonly<Record<string, "int" | "float" | "rune" | "string" | "name">> = {
  int_literal: "int",
  float_literal: "float",
  rune_literal: "rune",
  interpreted_string_literal: "string",
  raw_string_literal: "string",
  identifier: "name",
  type_identifier: "name",
  iota: "name",
  true: "name",
  false: "name",
};

/** A node's named children, less comments, which may stand anywhere. */
export function partsOf(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter((child) => child.type !== "comment") ?? [];
}

/** Embedded data is often one sum of thousands of strings. It is no enum, and would overflow the stack. */
const MOST_DEPTH = 300;

export function toExpression(node: Node | null | undefined): Expression {
  return expressionAt(node, 0);
}

function expressionAt(node: Node | null | undefined, depth: number): Expression {
  if (depth > MOST_DEPTH) return { kind: "too deep" };
  if (!node) return { kind: "other", text: "" };
  const inner = (child: Node | null | undefined): Expression => expressionAt(child, depth + 1);
  const field = (name: string): Expression => inner(node.childForFieldName(name));
  const textOf = (name: string): string => node.childForFieldName(name)?.text ?? "";
  switch (node.type) {
    case "parenthesized_expression":
    case "parenthesized_type":
      return inner(partsOf(node)[0]);
    case "selector_expression":
      return { kind: "selector", from: textOf("operand"), name: textOf("field") };
    case "qualified_type":
      return { kind: "selector", from: textOf("package"), name: textOf("name") };
    // In a constant, brackets can only hold type arguments.
    case "generic_type":
      return field("type");
    case "index_expression":
      return field("operand");
    case "unary_expression":
      return { kind: "unary", operator: textOf("operator"), operand: field("operand") };
    case "binary_expression":
      return { kind: "binary", operator: textOf("operator"), left: field("left"), right: field("right") };
    case "call_expression":
      return {
        kind: "call",
        callee: field("function"),
        args: partsOf(node.childForFieldName("arguments")).map(inner),
      };
    case "type_conversion_expression":
      return { kind: "call", callee: field("type"), args: [field("operand")] };
    default:
      return { kind: LEAVES[node.type] ?? "other", text: node.text };
  }
}

/** A type's name, with its package and without brackets or type arguments. */
export function typeNameOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "parenthesized_type") return typeNameOf(partsOf(node)[0]);
  return (node?.type === "generic_type" ? node.childForFieldName("type") : node)?.text;
}
