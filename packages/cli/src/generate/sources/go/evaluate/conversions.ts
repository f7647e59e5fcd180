import { withFields } from "../../../../with-fields.js";
import { isCodePoint } from "../constants/literals.js";
import { fromBytes, toBytes } from "../constants/value.js";
import {
  bytes,
  type Cell,
  cell,
  expectKind,
  integer,
  itemsOf,
  numberOf,
  RUNE,
  slice,
  string,
  type Type,
  textOf,
  type Value,
} from "./values.js";

/** `T(value)`. */
export function convert(value: Value, type: Type): Value {
  if (type.kind === "nil" || value.kind === "nil") return assigned(value, type);
  return withFields(converted(value, type), { named: type.named });
}

function converted(value: Value, type: Type): Value {
  if (type.kind === "integer") return integer(expectKind(value, "integer").value, type.size);
  if (type.kind === "string") {
    if (value.kind === "integer") return string(runeText(value));
    return string(holdsRunes(value) ? itemsOf(value).map(runeText).join("") : textOf(value));
  }
  if (type.kind === "slice" && value.kind === "string") {
    if (!holdsRunes(type)) return bytes(value.value);
    const runes = [...fromBytes(value.value)].map((char) => integer(char.codePointAt(0) ?? 0, RUNE));
    return slice(runes, integer(0, RUNE));
  }
  return copyOf(expectKind(value, expectKind(type, "bool", "slice", "array", "map", "struct").kind));
}

/** A value as it is once it is stored in something of a type: a constant takes the type, and an array is copied. */
export function assigned(value: Value, type: Type): Value {
  const isUntyped = (value.kind === "integer" && !value.size) || (value.kind === "string" && value.isUntyped);
  if (type.kind === "nil") {
    if (!isUntyped) return copyOf(value);
    return value.kind === "integer" ? integer(value.value) : string(textOf(value));
  }
  if (isUntyped) return type.kind === "opaque" ? type : convert(value, type);
  if (value.kind === "nil" && type.kind === "slice") return { ...type, items: [], isNil: true };
  if (value.kind === "nil" && type.kind === "map") return { ...type, entries: new Map(), isNil: true };
  // Of typed values, only a composite one can be assigned to a named type without a conversion.
  const takesName = !value.named && value.kind !== "integer" && value.kind !== "string";
  return takesName ? withFields(copyOf(value), { named: type.named }) : copyOf(value);
}

export function store(target: Cell, value: Value): void {
  target.value = assigned(value, target.type);
}

export function runeText(rune: Value | undefined): string {
  const code = numberOf(rune);
  return toBytes(String.fromCodePoint(isCodePoint(code) ? code : 0xfffd));
}

function holdsRunes(value: Value): boolean {
  return value.kind === "slice" && expectKind(value.element(), "integer").size?.bits === RUNE.bits;
}

function copyOf(value: Value): Value {
  const copy = (each: Cell): Cell => cell(copyOf(each.value), each.type);
  if (value.kind === "array") return { ...value, items: value.items.map(copy) };
  if (value.kind !== "struct") return value;
  return { ...value, fields: new Map([...value.fields].map(([name, field]) => [name, copy(field)])) };
}
