import { fromBytes, toBytes, Unknowable } from "../constants/value.js";
import type { NamedType } from "../declarations.js";
import { Machine, type StandIn } from "../evaluate/machine.js";
import { expectKind, NIL, OutOfSteps, Panic, string, textOf, type Value } from "../evaluate/values.js";
import type { TypedConstant } from "../go-package.js";

/** What a method writes for one constant. */
export type Output =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "number"; readonly value: bigint }
  /** Something that is neither a name nor a code, such as a JSON object. */
  | { readonly kind: "other" }
  /** `reason` goes after the method's name. */
  | { readonly kind: "nothing"; readonly reason: string }
  /** `reason` is a clause of its own. */
  | { readonly kind: "unknown"; readonly reason: string };

type Constant = TypedConstant["evaluated"];

/** Evaluates the methods of one type. */
export class MethodRunner {
  readonly #type: NamedType;
  readonly #forward: Machine;
  readonly #backward: Machine;
  #runaway: Output | undefined;

  /** `printed` gives what `String()` returns for each value, where a generator writes that method. */
  constructor(type: NamedType, printed?: ReadonlyMap<unknown, string>) {
    const print = (receiver: Value): Value => {
      const { value } = expectKind(receiver, "integer", "string");
      const name = printed?.get(typeof value === "string" ? fromBytes(value) : value);
      if (name === undefined) throw new Unknowable("it prints a value that is no member");
      return string(toBytes(name));
    };
    const standIn: StandIn = (owner, name) => (printed && owner === type && name === "String" ? print : undefined);
    this.#type = type;
    this.#forward = new Machine(standIn, false);
    this.#backward = new Machine(standIn, true);
  }

  /** Why the outputs so far may not be those of the running program. */
  get doubt(): string | undefined {
    return this.#forward.globals.doubt;
  }

  run(method: string, constant: Constant): Output {
    const output = this.#runaway ?? this.#runOn(this.#forward, method, constant);
    if (this.#runaway || !this.#forward.rangedOverMap) return output;
    const again = this.#runOn(this.#backward, method, constant);
    return isSame(output, again) ? output : { kind: "unknown", reason: "it depends on the order of a map" };
  }

  #runOn(machine: Machine, method: string, constant: Constant): Output {
    try {
      return outputOf(method, machine.callOn(this.#type, untyped(constant), method));
    } catch (error) {
      if (error instanceof Panic) return { kind: "nothing", reason: "panics" };
      if (error instanceof RangeError) return { kind: "unknown", reason: "it is nested too deeply" };
      if (!(error instanceof Unknowable)) throw error;
      const output = { kind: "unknown", reason: error.message } as const;
      // What never ends for one constant would cost as much for each of the others.
      if (error instanceof OutOfSteps) this.#runaway = output;
      return output;
    }
  }
}

function untyped(constant: Constant): Value {
  if (typeof constant === "bigint") return { kind: "integer", value: constant };
  if (typeof constant === "string") return { kind: "string", value: toBytes(constant), isUntyped: true };
  throw new Unknowable("its type is neither an integer nor a string");
}

function outputOf(method: string, result: Value): Output {
  const [value = NIL, error = NIL] = result.kind === "results" ? result.values : [result];
  if (expectKind(error, "nil", "error").kind === "error") return { kind: "nothing", reason: "returns an error" };
  if (method === "MarshalJSON") return jsonOutput(fromBytes(textOf(value)));
  if (value.kind === "nil") return { kind: "nothing", reason: "returns nil" };
  if (value.named?.owner.methodsOf(value.named).some(({ name }) => /^Marshal(?:Text|YAML)$/.test(name))) {
    if (method === "MarshalYAML") throw new Unknowable("it returns a value that has a marshaler of its own");
  }
  if (value.kind === "integer") return { kind: "number", value: value.value };
  return value.kind === "bool" ? { kind: "other" } : { kind: "text", text: fromBytes(textOf(value)) };
}

function jsonOutput(text: string): Output {
  if (/^\s*-?(?:0|[1-9]\d*)\s*$/.test(text)) return { kind: "number", value: BigInt(text) };
  try {
    const value: unknown = JSON.parse(text);
    if (value === null) return { kind: "nothing", reason: "writes null" };
    return typeof value === "string" ? { kind: "text", text: value } : { kind: "other" };
  } catch {
    return { kind: "nothing", reason: "writes what is not JSON" };
  }
}

export function isSame(a: Output | undefined, b: Output | undefined): boolean {
  if (a?.kind === "text") return b?.kind === "text" && a.text === b.text;
  if (a?.kind === "number") return b?.kind === "number" && a.value === b.value;
  return a?.kind === b?.kind;
}
