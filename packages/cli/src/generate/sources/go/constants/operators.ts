import { asInteger, asRational, type GoValue, integer, MOST_BITS, rational, Unknowable } from "./value.js";

const LONGEST_STRING = 1 << 20;

const ON_INTEGERS: Readonly<Record<string, (a: bigint, b: bigint) => bigint>> = {
  "%": (a, b) => a - b * quotient(a, b),
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "&^": (a, b) => a & ~b,
  "<<": (a, b) => a << shiftCount(b),
  ">>": (a, b) => a >> shiftCount(b),
};

export function applyBinary(operator: string, left: GoValue, right: GoValue): GoValue {
  const onIntegers = ON_INTEGERS[operator];
  if (onIntegers) return integer(onIntegers(asInteger(left), asInteger(right)));
  if (operator === "+" && typeof left === "string" && typeof right === "string") {
    if (left.length + right.length > LONGEST_STRING) throw new Unknowable("it is too long");
    return left + right;
  }
  const [a, b] = [asRational(left), asRational(right)];
  const isFloat = a.isFloat || b.isFloat;
  const [crossA, crossB, bottom] = [
    a.numerator * b.denominator,
    b.numerator * a.denominator,
    a.denominator * b.denominator,
  ];
  if (operator === "+") return rational(crossA + crossB, bottom, isFloat);
  if (operator === "-") return rational(crossA - crossB, bottom, isFloat);
  if (operator === "*") return rational(a.numerator * b.numerator, bottom, isFloat);
  if (operator === "/") return isFloat ? rational(crossA, crossB, true) : integer(quotient(crossA, crossB));
  throw new Unknowable(`it uses the operator ${operator}`);
}

/** `unsignedBits` is the width of an unsigned operand, whose complement stays within it. */
export function applyUnary(operator: string, operand: GoValue, unsignedBits: number | undefined): GoValue {
  if (operator === "+") return asRational(operand);
  if (operator === "-") return applyBinary("-", integer(0n), operand);
  if (operator !== "^") throw new Unknowable(`it uses the operator ${operator}`);
  return integer(unsignedBits ? BigInt.asUintN(unsignedBits, ~asInteger(operand)) : ~asInteger(operand));
}

function quotient(a: bigint, b: bigint): bigint {
  if (b === 0n) throw new Unknowable("it divides by zero");
  return a / b;
}

function shiftCount(count: bigint): bigint {
  if (count < 0n || count > MOST_BITS) throw new Unknowable(`it shifts by ${count}`);
  return count;
}
