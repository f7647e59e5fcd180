import { DecodeError, type Deprecation, type Issue } from "@enumkit/core";
import { decodeError, type ShapeWalker } from "@enumkit/core/adapter";
import { readJson, withoutMark } from "../read-json.js";

const ADVICE = { comments: "", lines: " JSON Lines has one value on each line." };

/** The value on a line, and the deprecated members in it. */
export interface LineValue<T> {
  readonly value: T;
  readonly deprecations: readonly Deprecation[];
}

/** Reads the lines of one input in turn, and keeps count of where it is. */
export class LineReader<T> {
  #line = 1;
  #offset = 0;
  #index = 0;

  /** The walker puts its deprecations in `found`. */
  constructor(
    readonly walker: ShapeWalker<T>,
    readonly found: Deprecation[],
    readonly bigint: boolean | undefined,
  ) {}

  /**
   * The next line, given without its line feed. A blank one has no value.
   * @throws DecodeError
   */
  read(source: string): LineValue<T> | undefined {
    const isBlank = /^[ \t\r\ufeff]*$/.test(source);
    try {
      if (isBlank) return undefined;
      // Files that were joined may each have brought a byte-order mark.
      const { decoded } = readJson(withoutMark(source), this.walker, this.bigint, { source, advice: ADVICE });
      return { value: decoded, deprecations: this.found.splice(0).map((each) => this.#placed(each)) };
    } catch (cause) {
      if (!(cause instanceof DecodeError)) throw cause;
      throw decodeError(
        cause.issues.map((issue) => this.#placed(issue)),
        { issueCount: cause.issueCount, cause },
      );
    } finally {
      this.#line++;
      this.#offset += source.length + 1;
      if (!isBlank) this.#index++;
    }
  }

  /** The error for a fault of the line that is being read as a whole. */
  refuse(code: string, message: string, cause?: unknown): DecodeError {
    const issue = { code, message, path: [], input: undefined, column: 1, offset: 0 };
    return decodeError([this.#placed(issue)], cause === undefined ? {} : { cause });
  }

  #placed<I extends Issue>(issue: I): I {
    return {
      ...issue,
      path: [this.#index, ...issue.path],
      line: this.#line,
      offset: this.#offset + (issue.offset ?? 0),
    };
  }
}
