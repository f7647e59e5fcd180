import type { NameOptions } from "../../codec/name-reader.js";
import type { Issue } from "../../errors/issue.js";
import { quote } from "../../errors/quote.js";
import type { Field, ObjectParts } from "./object-step.js";

export const MAX_ISSUES = 100;

/** Checks one value and returns it converted. After a fault it returns the value as it came. */
export type Step = (value: unknown, walk: Walk) => unknown;

/** What is fixed when the steps of one direction are built. */
export interface Plan {
  readonly encoding: boolean;
  readonly strict: boolean;
  /** Whether containers may be changed, or are copied when something in them changes. */
  readonly inPlace: boolean;
  readonly names: NameOptions;
  readonly maxDepth: number;
  readonly notesDeprecated: boolean;
  /** Makes a faster step for an object. It is handed in, so that only a program that may generate code bundles it. */
  readonly compile?: (fields: readonly Field[], parts: ObjectParts, plan: Plan) => Step | undefined;
  /** When encoding: the format's own check of a value that no step describes. */
  readonly unnamed?: Step;
  /** When encoding: let a value pass that its Standard Schema would not read back. */
  readonly trustSchemas?: boolean;
  /** How many lists are around each document. */
  readonly rootDepth?: number;
  /** Whether the steps only convert a fallback, and so check no more of the shape than it uses. */
  readonly forFallback?: boolean;
  /** Stands for this direction of this walker, for a kind that keeps its steps. */
  readonly memo: object;
}

/** The findings of one pass over a document. Paths are built on the way back up, so a good value pays for none. */
export class Walk {
  /** Faults and deprecations, in the order found. */
  readonly notes: (Issue & { path: (string | number)[] })[] = [];
  faults = 0;
  /** The first error that somebody else's code threw. */
  cause: unknown;
  /** Whether the parser may have rounded long integers, so that each large number needs a second look. */
  mayBeRounded = false;
  isTooDeep = false;

  /** Counts a fault, and describes it if it is among the first. Returns `value`, for the step to return. */
  fault(value: unknown, describe: () => Omit<Issue, "path" | "input"> & Partial<Issue>): unknown {
    if (++this.faults <= MAX_ISSUES) this.note({ path: [], input: value, ...describe() });
    return value;
  }

  wrongType(value: unknown, expected: string): unknown {
    return this.fault(value, () => {
      // A Map or a Promise, where an object is expected.
      const tag =
        typeof value === "object" && (value as { [Symbol.toStringTag]?: string } | null)?.[Symbol.toStringTag];
      return {
        code: "invalid_type",
        message: `Expected ${expected}, but got ${tag ? `this ${quote(tag)}` : quote(value)}.`,
      };
    });
  }

  tooDeep(value: unknown, maxDepth: number): unknown {
    this.isTooDeep = true;
    const message = `This is nested more than ${maxDepth} levels deep, or contains itself. Raise maxDepth if that is meant.`;
    return this.fault(value, () => ({ code: "limit_exceeded", message }));
  }

  note(issue: Issue): void {
    this.notes.push({ ...issue, path: [...issue.path] });
  }

  /** Puts the notes from index `mark` on under `key`, and with `inKey` marks them as about the key itself. */
  under(mark: number, key: string | number, inKey?: true): void {
    for (const note of this.notes.slice(mark)) {
      note.path.unshift(key);
      if (inKey) Object.assign(note, { inKey });
    }
  }

  /** Runs a step on the child at `key`. */
  child(step: Step, value: unknown, key: string | number): unknown {
    const mark = this.notes.length;
    const result = step(value, this);
    if (this.notes.length !== mark) this.under(mark, key);
    return result;
  }
}
