import { withFields } from "../../../../with-fields.js";
import { type BasicType, basicType } from "../constants/basic-types.js";
import { Unknowable } from "../constants/value.js";
import type { NamedType, TypeRef } from "../declarations.js";
import { type Syntax, syntaxOf } from "../syntax/syntax-tree.js";
import { Frame, type Runtime } from "./frame.js";
import { libraryType } from "./library/library.js";
import { bool, type Cell, cell, integer, NIL, numberOf, OPAQUE, string, type Type, withinLimit } from "./values.js";

const MOST_DEPTH = 20;

/** A new zero value of a written type. */
export function typeOf(node: Syntax, frame: Frame, depth = 0): Type {
  frame.runtime.step();
  if (depth > MOST_DEPTH) throw new Unknowable("it has a type that holds itself");
  const part = (field: string) => (): Type => typeOf(node.field(field), frame, depth + 1);
  switch (node.type) {
    case "parenthesized_type":
    case "generic_type":
      return typeOf(node.first, frame, depth + 1);
    case "interface_type":
    case "function_type":
      return NIL;
    case "pointer_type":
      return { kind: "nil", pointee: () => typeOf(node.first, frame, depth + 1) };
    case "slice_type":
      return { kind: "slice", items: [], element: part("element"), isNil: true };
    case "implicit_length_array_type":
      return { kind: "array", items: [], element: part("element") };
    case "array_type": {
      const element = part("element");
      return { kind: "array", items: zeros(numberOf(frame.evaluate(node.field("length"))), element), element };
    }
    case "map_type":
      return { kind: "map", entries: new Map(), key: part("key"), element: part("value"), isNil: true };
    case "struct_type":
      return { kind: "struct", fields: new Map(node.first.children.flatMap((each) => fieldsOf(each, frame, depth))) };
    default:
      return typeNamed(node.text, frame, depth) ?? OPAQUE;
  }
}

/** `undefined` if the name is not that of a type which is known. */
export function typeNamed(name: string, frame: Frame, depth = 0): Type | undefined {
  const local = frame.localType(name);
  if (local) return local;
  const type = frame.owner.typeNamed(name, frame.imports);
  if (typeof type === "object" || !type.includes(".")) return zeroOf(type, frame.runtime, depth);
  const [from = "", member = ""] = type.split(".");
  return libraryType(frame.owner.imported(from, frame.imports).path, member);
}

export function zeroOf(type: TypeRef, runtime: Runtime, depth = 0): Type | undefined {
  if (typeof type === "object") {
    const frame = new Frame(runtime, type.owner, type.imports);
    // Nearly every enum is defined from a basic type, which saves parsing its declaration.
    const basic = type.isAlias ? undefined : (type.owner.underlying(type) ?? basicTypeByConstants(type));
    const zero = (basic && zeroOfBasic(basic)) ?? typeOf(syntaxOf(type).first.field("type"), frame, depth + 1);
    return type.isAlias || zero.kind === "nil" ? zero : withFields(zero, { named: type });
  }
  if (type === "any" || type === "error") return NIL;
  // A duration has methods, which are not known.
  const basic = type === "time.Duration" ? undefined : basicType(type);
  return basic && zeroOfBasic(basic);
}

function zeroOfBasic(basic: BasicType): Type | undefined {
  if (basic.kind === "integer") return integer(0, basic);
  if (basic.kind === "string") return string("");
  return basic.kind === "bool" ? bool(false) : undefined;
}

/** A type that is defined from one of a package that was not read is what its constants are. */
function basicTypeByConstants(type: NamedType): BasicType | undefined {
  const { scope } = type.owner;
  if (!/^\w+\.\w+$/.test(type.owner.baseOf(type))) return undefined;
  const { value } = scope.constants.map(({ name }) => scope.named(name)).find((each) => each.type === type) ?? {};
  if (typeof value === "string") return basicType("string");
  return typeof value === "object" && "isFloat" in value && !value.isFloat ? basicType("int") : undefined;
}

export function zeros(length: number, element: () => Type): Cell[] {
  return Array.from(withinLimit({ length }), () => cell(element()));
}

/** An embedded field brings its type's methods along, which is not followed. */
function fieldsOf(declaration: Syntax, frame: Frame, depth: number): [string, Cell][] {
  const names = declaration.all("name");
  if (!names.length) throw new Unknowable("it uses a struct with an embedded field");
  return names.map(({ text }) => [text, cell(typeOf(declaration.field("type"), frame, depth + 1))]);
}
