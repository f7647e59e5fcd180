import type { ErrorCode } from "./error-code.js";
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
  declare readonly code: ErrorCode;
  /** What was wrong with the input: the first 100 faults. Empty when the error is not about an input. */
  declare readonly issues: readonly Issue[];
  /** How many faults were found in all. */
  declare readonly issueCount: number;

  constructor(code: ErrorCode, message: string, options?: EnumErrorOptions) {
    super(message, options);
    this.code = code;
    this.issues = options?.issues ?? [];
    this.issueCount = options?.issueCount ?? this.issues.length;
  }

  /** Lets `instanceof` hold between two copies of this package: 1 for an EnumError, and 2 for a DecodeError. */
  get "~enumkit/error"(): number {
    return 1;
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: `this` is the class on the right of `instanceof`
    const rank = [EnumError, DecodeError].indexOf(this);
    return rank < 0 ? super[Symbol.hasInstance](value) : (value as EnumError)?.["~enumkit/error"] > rank;
    // biome-ignore-end lint/complexity/noThisInStatic: see above
  }
}

/** A failed parse or decode. Its `issues` say what was wrong, and where. */
export class DecodeError extends EnumError {
  override name = "DecodeError";

  override get "~enumkit/error"(): number {
    return 2;
  }
}
