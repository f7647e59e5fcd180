import { Unknowable } from "../constants/value.js";
import type { NamedType } from "../declarations.js";

/** Where a value is kept: a variable, an element or a field. `type` is what it was declared as. */
export interface Cell {
  value: Value;
  readonly type: Type;
}

export interface IntegerSize {
  readonly bits: number;
  readonly signed: boolean;
}

type Data =
  /** An untyped constant has no `size`. */
  | { readonly kind: "integer"; readonly value: bigint; readonly size?: IntegerSize }
  /** One character for each of Go's bytes. */
  | { readonly kind: "string"; readonly value: string; readonly isUntyped?: boolean }
  | { readonly kind: "bool"; readonly value: boolean }
  | { readonly kind: "slice"; readonly items: readonly Cell[]; readonly element: () => Type; readonly isNil?: boolean }
  | { readonly kind: "array"; readonly items: readonly Cell[]; readonly element: () => Type }
  | {
      readonly kind: "map";
      readonly entries: Map<unknown, { readonly key: Value; readonly cell: Cell }>;
      readonly key: () => Type;
      readonly element: () => Type;
      readonly isNil?: boolean;
    }
  | { readonly kind: "struct"; readonly fields: ReadonlyMap<string, Cell> }
  /** A value of the standard library, which is known only by its methods. */
  | { readonly kind: "object"; readonly methods: Readonly<Record<string, Callable>> }
  | { readonly kind: "pointer"; readonly target: Cell }
  | { readonly kind: "function"; readonly call: Callable }
  | { readonly kind: "results"; readonly values: readonly Value[] }
  /** `nil` is also the type of an interface, a pointer and a function. */
  | { readonly kind: "nil"; readonly pointee?: () => Type }
  | { readonly kind: "error" }
  /** A value of a type that is not evaluated. */
  | { readonly kind: "opaque" };

export type Value = Data & { readonly named?: NamedType };
export type Of<Kind extends Value["kind"]> = Extract<Value, { readonly kind: Kind }>;
export type Callable = (...args: Value[]) => Value;
/** The functions of a package of the standard library, by name. */
export type Package = Readonly<Record<string, Callable>>;

/** A type is represented by its zero value. */
export type Type = Value;

/** The Go code would panic. */
export class Panic extends Error {}

export class OutOfSteps extends Unknowable {}

const INT: IntegerSize = { bits: 64, signed: true };
export const BYTE: IntegerSize = { bits: 8, signed: false };
export const RUNE: IntegerSize = { bits: 32, signed: true };
export const NIL: Value = { kind: "nil" };
export const OPAQUE: Value = { kind: "opaque" };
export const ERROR: Value = { kind: "error" };

export function integer(value: bigint | number, size: IntegerSize = INT): Of<"integer"> {
  const wrap = size.signed ? BigInt.asIntN : BigInt.asUintN;
  return { kind: "integer", value: wrap(size.bits, BigInt(value)), size };
}

export function string(value: string): Value {
  return { kind: "string", value: withinLimit(value) };
}

export function bool(value: boolean): Value {
  return { kind: "bool", value };
}

export function results(...values: Value[]): Value {
  return { kind: "results", values };
}

export function cell(value: Value, type: Type = value): Cell {
  return { value, type };
}

export function slice(values: readonly Value[], element: Type): Value {
  return { kind: "slice", items: withinLimit(values).map((value) => cell(value, element)), element: () => element };
}

export function bytes(text: string): Value {
  const values = [...text].map((char) => integer(char.charCodeAt(0), BYTE));
  return slice(values, integer(0, BYTE));
}

/** Far longer than any table of names, and short enough to stop a runaway. */
const LONGEST = 1 << 16;

export function withinLimit<T extends { readonly length: number }>(sized: T): T {
  if (sized.length > LONGEST) throw new Unknowable("it builds too large a value");
  return sized;
}

export function expectKind<Kind extends Value["kind"]>(value: Value | undefined, ...kinds: Kind[]): Of<Kind> {
  if (value && (kinds as string[]).includes(value.kind)) return value as Of<Kind>;
  throw new Unknowable("it uses a type that is not evaluated");
}

export function numberOf(value: Value | undefined): number {
  return Number(expectKind(value, "integer").value);
}

export function itemsOf(value: Value | undefined): Value[] {
  return value?.kind === "nil" ? [] : expectKind(value, "slice", "array").items.map((item) => item.value);
}

/** The bytes of a string or of a `[]byte`. */
export function textOf(value: Value | undefined): string {
  if (value?.kind === "string") return value.value;
  return Buffer.from(itemsOf(value).map(numberOf)).toString("latin1");
}

export function followPointer(value: Value): Value {
  return value.kind === "pointer" ? value.target.value : value;
}

/** What a map files a key under. */
export function mapKeyOf(value: Value): unknown {
  return expectKind(value, "integer", "string", "bool").value;
}
