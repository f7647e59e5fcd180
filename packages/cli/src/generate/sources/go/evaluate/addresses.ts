import type { Declarations } from "../declarations.js";
import { type Syntax, unsupported } from "../syntax/syntax-tree.js";
import { assigned, store } from "./conversions.js";
import type { Frame } from "./frame.js";
import {
  BYTE,
  type Cell,
  cell,
  expectKind,
  followPointer,
  integer,
  mapKeyOf,
  numberOf,
  type Of,
  Panic,
  type Value,
} from "./values.js";

/** Where an expression's value is kept. One that is kept nowhere gets a cell of its own. */
export function cellOf(node: Syntax, frame: Frame): Cell {
  frame.runtime.step();
  if (node.type === "identifier") return frame.variable(node.text) ?? unsupported(node);
  if (node.type === "parenthesized_expression") return cellOf(node.first, frame);
  if (node.type === "index_expression") {
    return lookUp(cellOf(node.field("operand"), frame).value, frame.evaluate(node.field("index"))).cell;
  }
  if (node.type === "unary_expression" && node.field("operator").text === "*") {
    return expectKind(frame.evaluate(node.field("operand")), "pointer").target;
  }
  if (node.type !== "selector_expression") return cell(frame.evaluate(node));
  const [operand, name] = [node.field("operand"), node.field("field").text];
  const imported = importOf(operand, frame);
  if (imported)
    return (imported.declarations && frame.runtime.global(imported.declarations, name)) ?? unsupported(node);
  return expectKind(followPointer(frame.evaluate(operand)), "struct").fields.get(name) ?? unsupported(node);
}

/** The package that the operand of a selector names, if it is no variable or type. */
export function importOf(node: Syntax, frame: Frame): { path: string; declarations?: Declarations } | undefined {
  const isPackage = node.type === "identifier" && !frame.variable(node.text) && !frame.owner.types.has(node.text);
  return isPackage ? frame.owner.imported(node.text, frame.imports) : undefined;
}

/** `container[index]`. A key that a map lacks gives the zero value. */
export function lookUp(container: Value, index: Value): { cell: Cell; isPresent: boolean } {
  const holder = expectKind(followPointer(container), "map", "string", "slice", "array");
  if (holder.kind === "map") {
    const found = holder.entries.get(mapKeyOf(index));
    return { cell: found?.cell ?? cell(holder.element()), isPresent: !!found };
  }
  const at = numberOf(index);
  if (at < 0 || at >= (holder.kind === "string" ? holder.value : holder.items).length) throw new Panic();
  const found = holder.kind === "string" ? cell(integer(holder.value.charCodeAt(at), BYTE)) : holder.items[at];
  return { cell: found as Cell, isPresent: true };
}

export function setEntry(map: Of<"map">, key: Value, value: Value): void {
  const keyType = map.key();
  // Keys are filed by value, which does not tell the types in an interface apart.
  expectKind(keyType, "integer", "string", "bool");
  const entry = { key: assigned(key, keyType), cell: cell(map.element()) };
  store(entry.cell, value);
  map.entries.set(mapKeyOf(key), entry);
}

/** `target = value`. */
export function assignTo(target: Syntax, value: Value, frame: Frame): void {
  if (target.text === "_") return;
  const holder = target.type === "index_expression" ? cellOf(target.field("operand"), frame).value : undefined;
  if (!holder) store(cellOf(target, frame), value);
  else if (holder.kind !== "map") store(lookUp(holder, frame.evaluate(target.field("index"))).cell, value);
  else if (holder.isNil) throw new Panic();
  else setEntry(holder, frame.evaluate(target.field("index")), value);
}
