import { parseInteger, runeLiteral, stringLiteral } from "../constants/literals.js";
import { type Syntax, unsupported } from "../syntax/syntax-tree.js";
import { cellOf, importOf } from "./addresses.js";
import { call } from "./calls.js";
import { compositeLiteral } from "./composite-literal.js";
import { convert } from "./conversions.js";
import type { Frame } from "./frame.js";
import { libraryFunction } from "./library/library.js";
import { binary, unary } from "./operators.js";
import { typeOf } from "./types.js";
import { bool, expectKind, followPointer, NIL, numberOf, Panic, type Value } from "./values.js";

export function evaluate(node: Syntax, frame: Frame): Value {
  const part = (field: string): Value => frame.evaluate(node.field(field));
  switch (node.type) {
    case "int_literal":
      return { kind: "integer", value: parseInteger(node.text) ?? unsupported(node) };
    case "rune_literal":
      return { kind: "integer", value: runeLiteral(node.text) };
    case "interpreted_string_literal":
    case "raw_string_literal":
      return { kind: "string", value: stringLiteral(node.text), isUntyped: true };
    case "true":
    case "false":
      return bool(node.type === "true");
    case "nil":
      return NIL;
    case "identifier":
    case "iota":
      return (frame.variable(node.text) ?? unsupported(node)).value;
    case "parenthesized_expression":
      return frame.evaluate(node.first);
    case "unary_expression":
      return unaryExpression(node, frame);
    case "binary_expression": {
      const operator = node.field("operator").text;
      if (operator !== "&&" && operator !== "||") return binary(operator, part("left"), part("right"));
      const left = expectKind(part("left"), "bool");
      return left.value === (operator === "||") ? left : part("right");
    }
    case "selector_expression":
      return selector(node, frame);
    case "index_expression":
      return cellOf(node, frame).value;
    case "slice_expression":
      return sliceExpression(node, frame);
    case "call_expression":
      return call(node, frame);
    case "type_conversion_expression":
      return convert(part("operand"), typeOf(node.field("type"), frame));
    case "composite_literal":
      return compositeLiteral(node.field("body"), typeOf(node.field("type"), frame), frame);
    case "func_literal":
      return { kind: "function", call: frame.runtime.closure(node, frame) };
    default:
      return unsupported(node);
  }
}

function unaryExpression(node: Syntax, frame: Frame): Value {
  const [operator, operand] = [node.field("operator").text, node.field("operand")];
  if (operator === "&") return { kind: "pointer", target: cellOf(operand, frame) };
  if (operator === "*") return cellOf(node, frame).value;
  return operator === "<-" ? unsupported(node) : unary(operator, frame.evaluate(operand));
}

/** A name of another package, a field or a method. */
function selector(node: Syntax, frame: Frame): Value {
  const name = node.field("field").text;
  const imported = importOf(node.field("operand"), frame);
  if (imported?.declarations) return (frame.runtime.global(imported.declarations, name) ?? unsupported(node)).value;
  if (imported) {
    return { kind: "function", call: libraryFunction(imported.path, name, frame.runtime) ?? unsupported(node) };
  }
  const receiver = cellOf(node.field("operand"), frame);
  const holder = followPointer(receiver.value);
  const field = holder.kind === "struct" ? holder.fields.get(name) : undefined;
  return field?.value ?? { kind: "function", call: frame.runtime.method(receiver, name, true) ?? unsupported(node) };
}

function sliceExpression(node: Syntax, frame: Frame): Value {
  const whole = expectKind(followPointer(cellOf(node.field("operand"), frame).value), "string", "slice", "array");
  const { length } = whole.kind === "string" ? whole.value : whole.items;
  const [start = 0, end = length] = ["start", "end"].map((field) => {
    const bound = node.optional(field);
    return bound && numberOf(frame.evaluate(bound));
  });
  // A slice may reach into its capacity, which is not kept track of.
  if (end > length && whole.kind === "slice") unsupported(node);
  if (start < 0 || start > end || end > length) throw new Panic();
  if (whole.kind === "string") return { kind: "string", value: whole.value.slice(start, end), named: whole.named };
  const named = whole.kind === "slice" ? whole.named : undefined;
  return { kind: "slice", items: whole.items.slice(start, end), element: whole.element, named };
}
