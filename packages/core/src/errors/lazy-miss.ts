import type { Result } from "../codec/codec.js";
import type { AnyEnum } from "../model/enum.js";
import type { EnumError } from "./enum-error.js";
import { missError } from "./miss.js";

/** `console.log` prints what the function under this key returns, where it would print "[Getter/Setter]". */
const SETTLE: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

interface Miss {
  readonly [SETTLE]: () => { readonly ok: false; error: EnumError };
}

/** Every miss shares these functions. With a getter of its own, each would cost three times as much. */
const ERROR_FIELD: PropertyDescriptor & ThisType<Miss> = {
  enumerable: true,
  configurable: true,
  get() {
    return this[SETTLE]().error;
  },
  set(error) {
    this[SETTLE]().error = error;
  },
};

/**
 * A failed `safeParse`. A stack trace and a suggestion cost far more than the lookup, so the error is built when it is
 * first read. The getter is on the result, since only a real `Error` is cloned and logged as one.
 */
export function lazyMiss(e: AnyEnum, input: unknown): Result<never> {
  let settled: Result<never> | undefined;
  const settle = (): Result<never> => {
    settled ??= { ok: false, error: missError(e, input) };
    return settled;
  };
  const result = Object.defineProperty({ ok: false }, SETTLE, { value: settle });
  // The compiler does not follow `defineProperty`.
  return Object.defineProperty(result, "error", ERROR_FIELD) as never;
}
