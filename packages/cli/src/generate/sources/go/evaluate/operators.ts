import { applyBinary } from "../constants/operators.js";
import { asInteger, integer as exact, Unknowable } from "../constants/value.js";
import { assigned } from "./conversions.js";
import { bool, expectKind, integer, type Of, Panic, type Value, withinLimit } from "./values.js";

type Ordered = bigint | string;

const ORDERINGS: Readonly<Record<string, (a: Ordered, b: Ordered) => boolean>> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

/** Every binary operator but `&&` and `||`. */
export function binary(operator: string, left: Value, right: Value): Value {
  if (operator === "==" || operator === "!=") return bool(equals(left, right) === (operator === "=="));
  const a = expectKind(left, "integer", "string");
  const ordering = ORDERINGS[operator];
  if (ordering) return bool(ordering(a.value, expectKind(right, a.kind).value));
  if (a.kind === "string") {
    const b = expectKind(right, "string");
    return { ...(a.isUntyped ? b : a), value: withinLimit(a.value + b.value) };
  }
  const b = expectKind(right, "integer");
  if ((operator === "/" || operator === "%") && b.value === 0n) throw new Panic();
  const typed = a.size || operator === "<<" || operator === ">>" ? a : b;
  // An untyped `1 << n` has the width of the other operand before it is used.
  const operand = (each: Of<"integer">): bigint => (each.size ? each : withValue(typed, each.value)).value;
  const second = operator === "<<" || operator === ">>" ? b.value : operand(b);
  return withValue(typed, asInteger(applyBinary(operator, exact(operand(a)), exact(second))));
}

export function unary(operator: string, operand: Value): Value {
  if (operator === "!") return bool(!expectKind(operand, "bool").value);
  const number = expectKind(operand, "integer");
  if (operator === "^") return withValue(number, ~number.value);
  return operator === "-" ? withValue(number, -number.value) : number;
}

export function equals(left: Value, right: Value): boolean {
  if (left.kind === "nil") return isNil(right);
  if (right.kind === "nil") return isNil(left);
  const a = expectKind(assigned(left, right), "integer", "string", "bool");
  const b = expectKind(assigned(right, left), a.kind);
  // Values of two types can meet only in interfaces, where they are never equal.
  return a.value === b.value && a.named === b.named;
}

function isNil(value: Value): boolean {
  if (value.kind === "opaque") throw new Unknowable("it uses a type that is not evaluated");
  return value.kind === "nil" || ((value.kind === "slice" || value.kind === "map") && !!value.isNil);
}

/** Another value of the same type, which wraps around as Go's does. */
function withValue(type: Of<"integer">, value: bigint): Of<"integer"> {
  return { ...type, value: type.size ? integer(value, type.size).value : value };
}
