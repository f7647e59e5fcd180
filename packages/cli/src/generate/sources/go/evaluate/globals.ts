import { asInteger, Unknowable } from "../constants/value.js";
import type { Declarations } from "../declarations.js";
import type { GoFunction, GoVariable, Snippet } from "../syntax/go-file.js";
import { syntaxOf } from "../syntax/syntax-tree.js";
import { convert } from "./conversions.js";
import { Frame, type Runtime } from "./frame.js";
import { zeroOf } from "./types.js";
import { bool, type Callable, type Cell, cell, Panic, type Value } from "./values.js";
import { writersOf } from "./variable-writers.js";
import { declareAll } from "./variables.js";

const MOST_DEPTH = 20;

/** The constants, variables and functions of packages. Each gets its value when it is first used. */
export class Globals {
  /** Why a variable may not have the value that it has in the running program. */
  doubt: string | undefined;
  readonly #runtime: Runtime;
  readonly #cells = new Map<Declarations, Map<string, Cell | undefined>>();
  readonly #initializing = new Set<GoVariable>();
  readonly #waiting: { name: string; owner: Declarations }[] = [];
  readonly #initsRun = new Set<GoFunction>();

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  get(owner: Declarations, name: string): Cell | undefined {
    const known = this.#cells.get(owner) ?? new Map<string, Cell | undefined>();
    this.#cells.set(owner, known);
    if (known.has(name)) return known.get(name);
    const variable = onlyOne(owner.variables.get(name));
    known.set(
      name,
      variable ? this.initialValue(variable, owner) : (this.#constant(name, owner) ?? this.#function(name, owner)),
    );
    if (variable) this.#waiting.push({ name, owner });
    // Go gives all variables their values before it runs any `init`.
    if (!this.#initializing.size) for (const each of this.#waiting.splice(0)) this.#runInits(each.name, each.owner);
    return known.get(name);
  }

  /** A variable as its declaration leaves it. */
  initialValue(declared: GoVariable, owner: Declarations): Cell | undefined {
    if (this.#initializing.has(declared)) throw new Unknowable(`${declared.name} depends on itself`);
    if (this.#initializing.size > MOST_DEPTH) throw new Unknowable("its variables depend on too many others");
    const frame = new Frame(this.#runtime, owner, declared.imports);
    this.#initializing.add(declared);
    try {
      declareAll(syntaxOf(declared), frame);
    } finally {
      this.#initializing.delete(declared);
    }
    return frame.variables.get(declared.name);
  }

  callable(declared: GoFunction, owner: Declarations): Callable {
    const runtime = this.#runtime;
    return (...args) => runtime.closure(syntaxOf(declared), new Frame(runtime, owner, declared.imports))(...args);
  }

  #function(name: string, owner: Declarations): Cell | undefined {
    const declared = onlyOne(owner.functions.get(name)?.filter(({ receiver }) => !receiver));
    return declared && cell({ kind: "function", call: this.callable(declared, owner) });
  }

  #constant(name: string, owner: Declarations): Cell | undefined {
    if (!owner.scope.has(name)) return undefined;
    const { type, value } = owner.scope.named(name);
    if (value instanceof Unknowable) throw value;
    if (typeof value === "boolean") return cell(bool(value));
    const zero = type === undefined ? undefined : zeroOf(type, this.#runtime);
    if ((typeof value === "object" && value.isFloat) || (type && !zero)) {
      throw new Unknowable(`the type of ${name} is not evaluated`);
    }
    const untyped: Value =
      typeof value === "string"
        ? { kind: "string", value, isUntyped: true }
        : { kind: "integer", value: asInteger(value) };
    return cell(zero ? convert(untyped, zero) : untyped);
  }

  #runInits(name: string, owner: Declarations): void {
    const { initializers, changedBy } = writersOf(name, owner);
    if (changedBy) this.doubt ??= `${changedBy} may change ${name} while the program runs`;
    for (const init of initializers) {
      if (this.#initsRun.has(init)) continue;
      this.#initsRun.add(init);
      try {
        this.callable(init, owner)();
      } catch (error) {
        if (!(error instanceof Unknowable || error instanceof Panic)) throw error;
        this.doubt ??= `init() may change ${name}, and cannot be evaluated`;
      }
    }
  }
}

/** Files for different platforms may each declare a name. Which of them counts is not known. */
export function onlyOne<T extends Snippet & { readonly name: string }>(declared: readonly T[] = []): T | undefined {
  const [first] = declared;
  if (declared.some(({ text }) => text !== first?.text)) throw new Unknowable(`${first?.name} is declared twice`);
  return first;
}
