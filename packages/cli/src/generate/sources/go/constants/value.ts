/** An exact number. Go does constant arithmetic without rounding, and divides integers unlike floats. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly isFloat: boolean;
}

/** A string holds one character for each of Go's bytes. */
export type GoValue = Rational | string | boolean;

/** Thrown with the reason why a constant's value cannot be known. */
export class Unknowable extends Error {}

/** Far beyond the 512 bits that Go's compiler allows, and small enough to stop a runaway. */
export const MOST_BITS = 4096n;
const LIMIT = 1n << MOST_BITS;

export function integer(value: bigint): Rational {
  return rational(value, 1n, false);
}

export function rational(top: bigint, bottom: bigint, isFloat: boolean): Rational {
  if (bottom === 0n) throw new Unknowable("it divides by zero");
  if (abs(top) > LIMIT || abs(bottom) > LIMIT) throw new Unknowable("it is too large");
  let [divisor, rest] = [abs(top), abs(bottom)];
  while (rest) [divisor, rest] = [rest, divisor % rest];
  if (bottom < 0n) divisor = -divisor;
  return { numerator: top / divisor, denominator: bottom / divisor, isFloat };
}

export function asRational(value: GoValue): Rational {
  if (typeof value !== "object") throw new Unknowable("it is not a number where one is needed");
  return value;
}

export function asInteger(value: GoValue): bigint {
  const { numerator, denominator } = asRational(value);
  if (denominator !== 1n) throw new Unknowable("it is not a whole number");
  return numerator;
}

export function toBytes(text: string): string {
  return Buffer.from(text).toString("latin1");
}

export function fromBytes(bytes: string): string {
  const text = Buffer.from(bytes, "latin1").toString();
  if (toBytes(text) !== bytes) throw new Unknowable("it is not valid UTF-8");
  return text;
}

function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}
