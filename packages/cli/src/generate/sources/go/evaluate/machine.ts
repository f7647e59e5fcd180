import { Unknowable } from "../constants/value.js";
import type { Declarations, NamedType } from "../declarations.js";
import type { Syntax } from "../syntax/syntax-tree.js";
import { convert } from "./conversions.js";
import { evaluate } from "./expressions.js";
import type { Frame, Runtime } from "./frame.js";
import { Globals, onlyOne } from "./globals.js";
import { invoke } from "./invoke.js";
import { zeroOf } from "./types.js";
import { type Callable, type Cell, cell, followPointer, OutOfSteps, type Value } from "./values.js";

/** For one call from outside. A `switch` over a thousand members takes a few thousand. */
const MOST_STEPS = 200_000;
const MOST_CALLS = 50;

/** Stands in for a method that a generator writes. */
export type StandIn = (type: NamedType, name: string) => Callable | undefined;

/** Runs a small subset of Go. It throws `Unknowable` for anything outside it, and `Panic` where Go would panic. */
export class Machine implements Runtime {
  /** Whether a result may hang on the order of a map, which Go leaves open. */
  rangedOverMap = false;
  readonly globals = new Globals(this);
  readonly #standIn: StandIn;
  readonly #reversesMaps: boolean;
  #steps = 0;
  #calls = 0;

  constructor(standIn: StandIn, reversesMaps: boolean) {
    this.#standIn = standIn;
    this.#reversesMaps = reversesMaps;
  }

  /** Calls a method on a variable that holds a constant. */
  callOn(type: NamedType, constant: Value, name: string): Value {
    this.#steps = 0;
    const receiver = cell(convert(constant, zeroOf(type, this) as Value));
    const method = this.method(receiver, name, true);
    if (!method) throw new Unknowable(`${type.name} has no method ${name}`);
    return method();
  }

  step(amount = 1): void {
    this.#steps += amount;
    if (this.#steps > MOST_STEPS) throw new OutOfSteps(`it takes more than ${MOST_STEPS} steps`);
  }

  evaluate(node: Syntax, frame: Frame): Value {
    this.step();
    const value = evaluate(node, frame);
    // Building or copying a long value is as much work as many steps.
    this.step(weightOf(value) >> 2);
    return value;
  }

  global(owner: Declarations, name: string): Cell | undefined {
    return this.globals.get(owner, name);
  }

  method(receiver: Cell, name: string, isAddressable = false): Callable | undefined {
    const value = followPointer(receiver.value);
    if (value.kind === "object") return Object.hasOwn(value.methods, name) ? value.methods[name] : undefined;
    const type = value.named;
    if (!type) return undefined;
    const standIn = this.#standIn(type, name);
    if (standIn) return () => standIn(value);
    const method = onlyOne(type.owner.methodsOf(type).filter((each) => each.name === name));
    if (!method) return undefined;
    const run = this.globals.callable(method, type.owner);
    if (!method.receiver?.isPointer) return (...args) => run(value, ...args);
    if (receiver.value.kind === "pointer") return (...args) => run(receiver.value, ...args);
    return isAddressable ? (...args) => run({ kind: "pointer", target: receiver }, ...args) : undefined;
  }

  closure(node: Syntax, frame: Frame): Callable {
    return (...args) => {
      if (this.#calls >= MOST_CALLS) throw new Unknowable(`its calls are more than ${MOST_CALLS} deep`);
      this.#calls++;
      try {
        return invoke(node, args, frame);
      } finally {
        this.#calls--;
      }
    };
  }

  inMapOrder<T>(entries: Iterable<T>): T[] {
    this.rangedOverMap = true;
    return this.#reversesMaps ? [...entries].reverse() : [...entries];
  }
}

function weightOf(value: Value): number {
  if (value.kind === "string") return value.value.length >> 4;
  if (value.kind === "slice") return value.items.length;
  const parts = value.kind === "struct" ? [...value.fields.values()] : value.kind === "array" && value.items;
  return parts ? parts.reduce((sum, part) => sum + 1 + weightOf(part.value), 0) : 0;
}
