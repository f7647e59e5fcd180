import { assigned, store } from "../conversions.js";
import { binary } from "../operators.js";
import {
  bytes,
  type Callable,
  cell,
  expectKind,
  followPointer,
  integer,
  itemsOf,
  mapKeyOf,
  results,
  type Value,
  withinLimit,
} from "../values.js";

/** Go's own functions, less `len` and those that take a type, whose operand is not evaluated as a copy. */
export const BUILTINS: ReadonlyMap<string, Callable> = new Map<string, Callable>([
  ["append", append],
  ["copy", copy],
  ["delete", remove],
  ["min", (...values) => values.reduce((a, b) => (isLess(b, a) ? b : a))],
  ["max", (...values) => values.reduce((a, b) => (isLess(a, b) ? b : a))],
]);

export function len(value: Value): Value {
  const sized = expectKind(followPointer(value), "string", "slice", "array", "map");
  if (sized.kind === "map") return integer(sized.entries.size);
  return integer((sized.kind === "string" ? sized.value : sized.items).length);
}

function append(list: Value, ...values: Value[]): Value {
  const start = expectKind(list, "slice");
  const type = start.element();
  const items = withinLimit([...start.items, ...values.map((value) => cell(assigned(value, type), type))]);
  return { ...start, items, isNil: start.isNil && !values.length };
}

function copy(to: Value, from: Value): Value {
  const values = itemsOf(from.kind === "string" ? bytes(from.value) : from);
  const targets = expectKind(to, "slice").items.slice(0, values.length);
  for (const [index, target] of targets.entries()) store(target, values[index] as Value);
  return integer(targets.length);
}

function remove(map: Value, key: Value): Value {
  expectKind(map, "map").entries.delete(mapKeyOf(key));
  return results();
}

function isLess(a: Value, b: Value): boolean {
  return expectKind(binary("<", a, b), "bool").value;
}
