import { type Syntax, unsupported } from "../syntax/syntax-tree.js";
import { cellOf, importOf } from "./addresses.js";
import { convert } from "./conversions.js";
import type { Frame } from "./frame.js";
import { BUILTINS, len } from "./library/builtins.js";
import { makesError } from "./library/library.js";
import { typeNamed, typeOf, zeros } from "./types.js";
import { bytes, cell, ERROR, expectKind, itemsOf, numberOf, Panic, type Value } from "./values.js";

/** A call of a function or a method, or a conversion, which the grammar cannot tell from one. */
export function call(node: Syntax, frame: Frame): Value {
  const callee = node.field("function");
  const written = node.field("arguments").children;
  const name = callee.type === "identifier" && !frame.variable(callee.text) ? callee.text : undefined;
  const imported = callee.type === "selector_expression" ? importOf(callee.field("operand"), frame) : undefined;

  // The text of a panic or an error is never on the wire, so it need not be known.
  if (name === "panic") throw new Panic();
  if (imported && !imported.declarations && makesError(imported.path, callee.field("field").text)) return ERROR;
  if (name === "len") return len(cellOf(written[0] ?? unsupported(node), frame).value);
  if (name === "make") return make(written, frame);
  if (name === "new") return { kind: "pointer", target: cell(typeOf(written[0] ?? unsupported(node), frame)) };

  const type = name || imported ? typeNamed(callee.text, frame) : undefined;
  if (type) return convert(frame.evaluate(written[0] ?? unsupported(node)), type);
  const builtin = name && BUILTINS.get(name);
  return (builtin || expectKind(frame.evaluate(callee), "function").call)(...argumentsOf(written, frame));
}

function argumentsOf(written: readonly Syntax[], frame: Frame): Value[] {
  return written.flatMap((node) => {
    if (node.type === "variadic_argument") {
      const list = frame.evaluate(node.first);
      return itemsOf(list.kind === "string" ? bytes(list.value) : list);
    }
    const value = frame.evaluate(node);
    return value.kind === "results" ? value.values : [value];
  });
}

function make([written, length]: readonly Syntax[], frame: Frame): Value {
  const type = expectKind(written && typeOf(written, frame), "map", "slice");
  if (type.kind === "map") return { ...type, isNil: false };
  return { ...type, items: zeros(numberOf(length && frame.evaluate(length)), type.element), isNil: false };
}
