type ErrorClass<T> = abstract new (...args: never[]) => T;

function* chain(error: unknown): Generator<unknown> {
  const seen = new Set<unknown>();
  for (let link = error; link != null && !seen.has(link); link = (link as Error).cause) {
    seen.add(link);
    yield link;
  }
}

/**
 * The first error of a class in a chain of causes, starting with `error` itself. Go's `errors.As`.
 * @example findCause(error, DecodeError)?.issues[0]?.offset
 */
export function findCause<T>(error: unknown, type: ErrorClass<T>): T | undefined {
  for (const link of chain(error)) if (link instanceof type) return link;
  return undefined;
}

/**
 * Whether a chain of causes, starting with `error` itself, holds `target`: that very error, an error of that
 * class, or an error with that `code`. Go's `errors.Is`.
 * @example hasCause(error, "ENOENT")
 */
export function hasCause(error: unknown, target: unknown): boolean {
  for (const link of chain(error)) {
    if (link === target) return true;
    if (typeof target === "string" && (link as { code?: unknown }).code === target) return true;
    if (typeof target === "function" && target.prototype && link instanceof target) return true;
  }
  return false;
}
