import type { Issue } from "./issue.js";

export interface EnumErrorOptions {
  readonly cause?: unknown;
  readonly issues?: readonly Issue[];
  /** How many faults were found, when `issues` holds only the first of them. */
  readonly issueCount?: number;
}

/** What every enumkit error extends. `code` is stable between releases; `message` is for people. */
export class EnumError extends Error {
  override name = "EnumError";
  declare readonly code: string;
  /** What was wrong with the input: the first 100 faults. Empty when the error is not about an input. */
  declare readonly issues: readonly Issue[];
  /** How many faults were found in all. */
  declare readonly issueCount: number;

  constructor(code: string, message: string, options: EnumErrorOptions = {}) {
    super(message, options);
    const { issues = [], issueCount = issues.length } = options;
    Object.assign(this, { code, issues, issueCount });
  }

  /** Marks the class, so that `instanceof` also holds between two copies of this package. */
  get "~enumkit/error"(): string {
    return "EnumError";
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    const mark = (value as EnumError | undefined)?.["~enumkit/error"];
    // biome-ignore-start lint/complexity/noThisInStatic: `this` is the class on the right of `instanceof`
    return Object.hasOwn(this.prototype, "~enumkit/error")
      ? !!mark?.includes(this.prototype["~enumkit/error"])
      : super[Symbol.hasInstance](value);
    // biome-ignore-end lint/complexity/noThisInStatic: see above
  }
}

/** A failed parse or decode. Its `issues` say what was wrong, and where. */
export class DecodeError extends EnumError {
  override name = "DecodeError";

  override get "~enumkit/error"(): string {
    return "EnumError DecodeError";
  }
}
