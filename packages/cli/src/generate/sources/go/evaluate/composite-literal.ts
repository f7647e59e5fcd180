import { Unknowable } from "../constants/value.js";
import { type Syntax, unsupported } from "../syntax/syntax-tree.js";
import { setEntry } from "./addresses.js";
import { store } from "./conversions.js";
import type { Frame } from "./frame.js";
import { zeros } from "./types.js";
import { type Cell, cell, expectKind, numberOf, OPAQUE, OutOfSteps, type Type, type Value } from "./values.js";

/** The value that `{…}` gives a type. `type` must be a new zero value, as it is filled in. */
export function compositeLiteral(body: Syntax, type: Type, frame: Frame): Value {
  const elements = body.children.map((element) =>
    element.type === "keyed_element"
      ? { key: element.first.first, value: (element.children[1] ?? unsupported(element)).first }
      : { key: undefined, value: element.first },
  );
  // An element's own type may be left out.
  const read = (node: Syntax, element: () => Type): Value =>
    node.type === "literal_value" ? elided(node, element(), frame) : frame.evaluate(node);

  if (type.kind === "object" && !elements.length) return type;
  if (type.kind === "map") {
    const map = { ...type, isNil: false };
    for (const { key, value } of elements)
      setEntry(map, read(key ?? unsupported(body), map.key), read(value, map.element));
    return map;
  }
  if (type.kind === "struct") {
    const inOrder = [...type.fields.values()];
    for (const [index, { key, value }] of elements.entries()) {
      const field = (key ? type.fields.get(key.text) : inOrder[index]) ?? unsupported(body);
      store(field, fieldValue(value, frame));
    }
    return type;
  }

  const list = expectKind(type, "slice", "array");
  let next = 0;
  const placed = elements.map(({ key, value }) => {
    const index = key ? numberOf(frame.evaluate(key)) : next;
    next = index + 1;
    return { index, value: read(value, list.element) };
  });
  const items = zeros(
    placed.reduce((length, { index }) => Math.max(length, index + 1), list.items.length),
    list.element,
  );
  for (const { index, value } of placed) store(items[index] as Cell, value);
  return list.kind === "slice" ? { ...list, items, isNil: false } : { ...list, items };
}

/** In a list or a map of pointers, `{…}` stands for `&T{…}`. */
function elided(body: Syntax, type: Type, frame: Frame): Value {
  const pointee = type.kind === "nil" ? type.pointee?.() : undefined;
  const value = compositeLiteral(body, pointee ?? type, frame);
  return pointee ? { kind: "pointer", target: cell(value) } : value;
}

/** A table's other columns may hold anything. What cannot be evaluated is in the way only once it is used. */
function fieldValue(node: Syntax, frame: Frame): Value {
  try {
    return frame.evaluate(node);
  } catch (error) {
    if (error instanceof Unknowable && !(error instanceof OutOfSteps)) return OPAQUE;
    throw error;
  }
}
