import type { Declarations } from "../declarations.js";
import type { GoImport } from "../syntax/go-file.js";
import type { Syntax } from "../syntax/syntax-tree.js";
import type { Callable, Cell, Type, Value } from "./values.js";

/** What the parts of the evaluator need from each other. */
export interface Runtime {
  /** Counts work, and throws past the limit. */
  step(amount?: number): void;
  evaluate(node: Syntax, frame: Frame): Value;
  /** A constant, variable or function at the top level of a package. */
  global(owner: Declarations, name: string): Cell | undefined;
  /** A method of what the cell holds. One with a pointer receiver is found only for a pointer, or if `isAddressable`. */
  method(receiver: Cell, name: string, isAddressable?: boolean): Callable | undefined;
  closure(node: Syntax, frame: Frame): Callable;
  /** A map's entries, in the order that this run gives them. */
  inMapOrder<T>(entries: Iterable<T>): T[];
}

/** A block that is being run: its own variables and types, and the way to those around it. */
export class Frame {
  readonly variables = new Map<string, Cell>();
  readonly types = new Map<string, () => Type>();
  readonly runtime: Runtime;
  readonly owner: Declarations;
  readonly imports: readonly GoImport[];
  readonly #outer: Frame | undefined;

  constructor(runtime: Runtime, owner: Declarations, imports: readonly GoImport[], outer?: Frame) {
    this.runtime = runtime;
    this.owner = owner;
    this.imports = imports;
    this.#outer = outer;
  }

  inner(): Frame {
    return new Frame(this.runtime, this.owner, this.imports, this);
  }

  evaluate(node: Syntax): Value {
    return this.runtime.evaluate(node, this);
  }

  variable(name: string): Cell | undefined {
    return (
      this.variables.get(name) ?? (this.#outer ? this.#outer.variable(name) : this.runtime.global(this.owner, name))
    );
  }

  localType(name: string): Type | undefined {
    return this.types.get(name)?.() ?? this.#outer?.localType(name);
  }
}
