import type { AnyEnum } from "../model/enum.js";
import { DecodeError } from "./enum-error.js";
import { missError } from "./miss.js";

/**
 * The error of a failed `safeParse`. Constructing an `Error` takes a stack trace, which costs a hundred lookups, so
 * this has only DecodeError's prototype, and builds the real error when one of its fields is first touched.
 */
export class LazyMiss {
  #enum: AnyEnum;
  #input: unknown;
  #error: DecodeError | undefined;

  constructor(e: AnyEnum, input: unknown) {
    this.#enum = e;
    this.#input = input;
  }

  /** The real error, whose fields `JSON.stringify` can see. */
  toJSON(): DecodeError {
    this.#error ??= missError(this.#enum, this.#input);
    return this.#error;
  }
}

Object.setPrototypeOf(LazyMiss.prototype, DecodeError.prototype);
for (const field of ["name", "code", "message", "issues", "issueCount", "stack"]) {
  Object.defineProperty(LazyMiss.prototype, field, {
    get() {
      return this.toJSON()[field];
    },
    set(value) {
      this.toJSON()[field] = value;
    },
  });
}
