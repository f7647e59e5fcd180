import { asInteger, Unknowable } from "../constants/value.js";
import type { Declarations, NamedType } from "../declarations.js";
import type { GoFunction, GoVariable, Snippet } from "../syntax/go-file.js";
import { type Syntax, syntaxOf } from "../syntax/syntax-tree.js";
import { convert } from "./conversions.js";
import { evaluate } from "./expressions.js";
import { Frame, type Runtime } from "./frame.js";
import { invoke } from "./invoke.js";
import { zeroOf } from "./types.js";
import { bool, type Callable, type Cell, cell, followPointer, OutOfSteps, Panic, type Value } from "./values.js";
import { writersOf } from "./variable-writers.js";
import { declareAll } from "./variables.js";

/** For one call from outside. A `switch` over a thousand members takes a few thousand. */
const MOST_STEPS = 200_000;
const MOST_CALLS = 50;

/** Stands in for a method that a generator writes. */
export type StandIn = (type: NamedType, name: string) => Callable | undefined;

/** Runs a small subset of Go. It throws `Unknowable` for anything outside it, and `Panic` where Go would panic. */
export class Machine implements Runtime {
  /** Whether a result may hang on the order of a map, which Go leaves open. */
  rangedOverMap = false;
  /** Why results may not be those of the running program, though they were computed. */
  doubt: string | undefined;
  readonly #globals = new Map<Declarations, Map<string, Cell | undefined>>();
  readonly #initializers = new Set<GoFunction>();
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

  /** A variable as its declaration leaves it. */
  initialValue(declared: GoVariable, owner: Declarations): Cell | undefined {
    const frame = new Frame(this, owner, declared.imports);
    this.#nested(() => declareAll(syntaxOf(declared), frame));
    return frame.variables.get(declared.name);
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
    const known = this.#globals.get(owner) ?? new Map<string, Cell | undefined>();
    this.#globals.set(owner, known);
    if (known.has(name)) return known.get(name);
    const variable = onlyOne(owner.variables.get(name));
    known.set(
      name,
      variable ? this.initialValue(variable, owner) : (this.#constant(name, owner) ?? this.#function(name, owner)),
    );
    if (variable) this.#initialize(name, owner);
    return known.get(name);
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
    const run = this.#callable(method, type.owner);
    if (!method.receiver?.isPointer) return (...args) => run(value, ...args);
    if (receiver.value.kind === "pointer") return (...args) => run(receiver.value, ...args);
    return isAddressable ? (...args) => run({ kind: "pointer", target: receiver }, ...args) : undefined;
  }

  closure(node: Syntax, frame: Frame): Callable {
    return (...args) => this.#nested(() => invoke(node, args, frame));
  }

  inMapOrder<T>(entries: Iterable<T>): T[] {
    this.rangedOverMap = true;
    return this.#reversesMaps ? [...entries].reverse() : [...entries];
  }

  #nested<T>(run: () => T): T {
    if (this.#calls >= MOST_CALLS) throw new Unknowable(`its calls are more than ${MOST_CALLS} deep`);
    this.#calls++;
    try {
      return run();
    } finally {
      this.#calls--;
    }
  }

  #callable(declared: GoFunction, owner: Declarations): Callable {
    return (...args) => this.closure(syntaxOf(declared), new Frame(this, owner, declared.imports))(...args);
  }

  #function(name: string, owner: Declarations): Cell | undefined {
    const declared = onlyOne(owner.functions.get(name)?.filter(({ receiver }) => !receiver));
    return declared && cell({ kind: "function", call: this.#callable(declared, owner) });
  }

  #constant(name: string, owner: Declarations): Cell | undefined {
    if (!owner.scope.has(name)) return undefined;
    const { type, value } = owner.scope.named(name);
    if (value instanceof Unknowable) throw value;
    if (typeof value === "boolean") return cell(bool(value));
    const isFloat = typeof value === "object" && value.isFloat;
    const zero = type === undefined ? undefined : zeroOf(type, this);
    if (isFloat || (type && !zero)) throw new Unknowable(`the type of ${name} is not evaluated`);
    const untyped: Value =
      typeof value === "string"
        ? { kind: "string", value, isUntyped: true }
        : { kind: "integer", value: asInteger(value) };
    return cell(zero ? convert(untyped, zero) : untyped);
  }

  #initialize(name: string, owner: Declarations): void {
    const { initializers, changedBy } = writersOf(name, owner);
    if (changedBy) this.doubt ??= `${changedBy} may change ${name} while the program runs`;
    for (const init of initializers) {
      if (this.#initializers.has(init)) continue;
      this.#initializers.add(init);
      try {
        this.#callable(init, owner)();
      } catch (error) {
        if (!(error instanceof Unknowable || error instanceof Panic)) throw error;
        this.doubt ??= `init() may change ${name}, and cannot be evaluated`;
      }
    }
  }
}

function weightOf(value: Value): number {
  if (value.kind === "string") return value.value.length >> 4;
  if (value.kind === "slice") return value.items.length;
  const parts = value.kind === "struct" ? [...value.fields.values()] : value.kind === "array" && value.items;
  return parts ? parts.reduce((sum, part) => sum + 1 + weightOf(part.value), 0) : 0;
}

function onlyOne<T extends Snippet & { readonly name: string }>(declared: readonly T[] = []): T | undefined {
  const [first] = declared;
  if (declared.some(({ text }) => text !== first?.text)) throw new Unknowable(`${first?.name} is declared twice`);
  return first;
}
