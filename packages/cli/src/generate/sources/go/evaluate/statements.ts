import { type Syntax, unsupported } from "../syntax/syntax-tree.js";
import { assignTo } from "./addresses.js";
import { assigned } from "./conversions.js";
import type { Frame } from "./frame.js";
import { binary, equals } from "./operators.js";
import { rangeTurns } from "./range.js";
import { typeOf } from "./types.js";
import { bool, expectKind, integer, NIL, type Value } from "./values.js";
import { declare, declareAll, valuesOf } from "./variables.js";

/** How a statement ended, if not by going on to the next. A list holds what is returned. */
export type Jump = "break" | "continue" | "fallthrough" | readonly Value[] | undefined;

export function execute(node: Syntax | undefined, frame: Frame): Jump {
  if (!node) return undefined;
  frame.runtime.step();
  switch (node.type) {
    case "block":
      return execute(node.children[0], frame.inner());
    case "statement_list":
      for (const statement of node.children) {
        const jump = execute(statement, frame);
        if (jump) return jump;
      }
      return undefined;
    case "return_statement":
      return (node.children[0]?.children ?? [])
        .map((each) => frame.evaluate(each))
        .flatMap((value) => (value.kind === "results" ? value.values : value));
    case "if_statement": {
      const inner = initialized(node, frame);
      return execute(node.optional(holds(node.field("condition"), inner) ? "consequence" : "alternative"), inner);
    }
    case "expression_switch_statement":
      return switchStatement(node, initialized(node, frame));
    case "for_statement":
      return forStatement(node, frame);
    case "break_statement":
    case "continue_statement":
    case "fallthrough_statement":
      // With a label, the text is more than the keyword.
      return node.children.length ? unsupported(node) : (node.text as Jump);
    default:
      simpleStatement(node, frame);
      return undefined;
  }
}

function simpleStatement(node: Syntax, frame: Frame): void {
  switch (node.type) {
    case "empty_statement":
      break;
    case "expression_statement":
      frame.evaluate(node.first);
      break;
    case "defer_statement":
      // Nothing else runs, so it does not matter when a lock is released.
      if (!/\.R?Unlock\(\)$/.test(node.text)) unsupported(node);
      break;
    case "var_declaration":
    case "const_declaration":
      declareAll(node, frame);
      break;
    case "type_declaration":
      for (const spec of node.children) {
        const base = (): Value => typeOf(spec.field("type"), frame);
        frame.types.set(
          spec.field("name").text,
          spec.type === "type_alias" ? base : () => ({ ...base(), named: undefined }),
        );
      }
      break;
    case "inc_statement":
    case "dec_statement": {
      const operator = node.type === "inc_statement" ? "+" : "-";
      assignTo(node.first, binary(operator, frame.evaluate(node.first), integer(1)), frame);
      break;
    }
    case "short_var_declaration":
    case "assignment_statement":
      assignment(node, frame);
      break;
    default:
      unsupported(node);
  }
}

function assignment(node: Syntax, frame: Frame): void {
  const targets = node.field("left").children;
  const operator = node.optional("operator")?.text.slice(0, -1);
  const values = valuesOf(node.field("right"), targets.length, frame);
  for (const [index, target] of targets.entries()) {
    const value = values[index] as Value;
    if (operator === undefined && !frame.variables.has(target.text)) declare(target.text, value, frame);
    else assignTo(target, operator ? binary(operator, frame.evaluate(target), value) : value, frame);
  }
}

function initialized(node: Syntax, frame: Frame): Frame {
  const inner = frame.inner();
  execute(node.optional("initializer"), inner);
  return inner;
}

function holds(condition: Syntax | undefined, frame: Frame): boolean {
  return !condition || expectKind(frame.evaluate(condition), "bool").value;
}

function switchStatement(node: Syntax, frame: Frame): Jump {
  const written = node.optional("value");
  const subject = written ? assigned(frame.evaluate(written), NIL) : bool(true);
  const cases = node.children.filter(({ type }) => type.endsWith("_case"));
  const chosen =
    cases.find((each) => each.optional("value")?.children.some((value) => equals(subject, frame.evaluate(value)))) ??
    cases.find(({ type }) => type === "default_case");
  for (const { children } of chosen ? cases.slice(cases.indexOf(chosen)) : []) {
    const body = children.find(({ type }) => type === "statement_list");
    const jump = execute(body, frame.inner());
    if (jump !== "fallthrough") return jump === "break" ? undefined : jump;
  }
  return undefined;
}

function forStatement(node: Syntax, frame: Frame): Jump {
  const body = node.field("body");
  for (const turn of node.first.type === "range_clause" ? rangeTurns(node.first, frame) : loopTurns(node, frame)) {
    const jump = execute(body, turn);
    if (jump && jump !== "continue") return jump === "break" ? undefined : jump;
  }
  return undefined;
}

function* loopTurns({ first: head }: Syntax, frame: Frame): Generator<Frame> {
  const isClause = head.type === "for_clause";
  const inner = isClause ? initialized(head, frame) : frame;
  const condition = isClause ? head.optional("condition") : head;
  while (head.type === "block" || holds(condition, inner)) {
    yield inner;
    if (isClause) execute(head.optional("update"), inner);
  }
}
