import { type Syntax, unsupported } from "../syntax/syntax-tree.js";
import { lookUp } from "./addresses.js";
import { assigned } from "./conversions.js";
import type { Frame } from "./frame.js";
import { typeOf } from "./types.js";
import { bool, cell, NIL, type Value } from "./values.js";

/** The right side of an assignment to `count` things. One call or one look-up in a map may give them all. */
export function valuesOf(list: Syntax, count: number, frame: Frame): readonly Value[] {
  const { first, children } = list;
  if (count === 2 && children.length === 1 && first.type === "index_expression") {
    const found = lookUp(frame.evaluate(first.field("operand")), frame.evaluate(first.field("index")));
    return [found.cell.value, bool(found.isPresent)];
  }
  const values = children
    .map((node) => frame.evaluate(node))
    .flatMap((each) => (each.kind === "results" ? each.values : each));
  return values.length === count ? values : unsupported(list);
}

/** `name := value`. */
export function declare(name: string, value: Value, frame: Frame): void {
  if (name !== "_") frame.variables.set(name, cell(assigned(value, NIL)));
}

/** Declares the names of a `var` or a `const` in the frame. */
export function declareAll(declaration: Syntax, frame: Frame): void {
  const specs = declaration.children.flatMap((part) => (part.type === "var_spec_list" ? part.children : [part]));
  for (const spec of specs) {
    const [names, type, list] = [spec.all("name"), spec.optional("type"), spec.optional("value")];
    const values = list ? valuesOf(list, names.length, frame) : [];
    for (const [index, { text }] of names.entries()) {
      const value = values[index];
      if (type) {
        const zero = typeOf(type, frame);
        frame.variables.set(text, cell(value ? assigned(value, zero) : zero, zero));
      } else if (!value) unsupported(declaration);
      else if (spec.type === "const_spec") frame.variables.set(text, cell(value));
      else declare(text, value, frame);
    }
  }
}
