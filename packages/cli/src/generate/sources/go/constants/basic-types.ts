export type BasicType =
  | { readonly kind: "integer"; readonly bits: number; readonly signed: boolean }
  | { readonly kind: "float" | "string" | "bool" };

const SAME_AS = new Map([
  ["byte", "uint8"],
  ["rune", "int32"],
  ["uintptr", "uint64"],
  ["time.Duration", "int64"],
]);

/** One of Go's own types. `int` and `uint` are taken to have 64 bits. */
export function basicType(name: string): BasicType | undefined {
  const found = /^(u?)int(8|16|32|64)?$/.exec(SAME_AS.get(name) ?? name);
  if (found) return { kind: "integer", bits: Number(found[2] ?? 64), signed: !found[1] };
  if (name === "float32" || name === "float64") return { kind: "float" };
  return name === "string" || name === "bool" ? { kind: name } : undefined;
}

export function fits(value: bigint, { bits, signed }: BasicType & { kind: "integer" }): boolean {
  return value === (signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value));
}

export const NANOSECONDS = {
  Nanosecond: 1n,
  Microsecond: 1_000n,
  Millisecond: 1_000_000n,
  Second: 1_000_000_000n,
  Minute: 60_000_000_000n,
  Hour: 3_600_000_000_000n,
};

/** The constants of the standard library that enums use: the limits in `math`, and the durations in `time`. */
export function standardConstant(from: string, name: string): bigint | undefined {
  if (from === "time") return new Map(Object.entries(NANOSECONDS)).get(name);
  const found = from === "math" ? /^(MaxUint|MaxInt|MinInt)(8|16|32|64)?$/.exec(name) : null;
  if (!found) return undefined;
  const half = 1n << (BigInt(found[2] ?? 64) - 1n);
  return found[1] === "MaxUint" ? 2n * half - 1n : found[1] === "MaxInt" ? half - 1n : -half;
}
