import type { Issue } from "../../errors/issue.js";
import { quote } from "../../errors/quote.js";
import { type LiteralKind, withKind } from "../kind.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";
import { MAX_ISSUES, type Plan, type Step, type Walk } from "../steps/walk.js";

const numberKind: LiteralKind<NodeOf<"number">> = {
  step: (_node, _path, plan) => numberStep(plan),
};

/** `Number`. */
export function numberNode(): ShapeNode {
  return withKind(numberKind, { kind: "number" });
}

/** A number too small to have been rounded from a longer integer. */
export function isSafeNumber(value: unknown): boolean {
  return typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
}

/** A parser that keeps the digits of a long integer gives it as a bigint. */
function numberStep({ encoding }: Plan): Step {
  return (value, walk) => {
    if (isSafeNumber(value)) return value;
    if (typeof value === "bigint" && !encoding) {
      return keepsDigits(value) ? Number(value) : walk.fault(value, () => roundingIssue(value));
    }
    if (!Number.isFinite(value)) return walk.wrongType(value, "a finite number");
    if (walk.mayBeRounded) walk.notes.push({ code: "", message: "", path: [], input: value });
    return value;
  };
}

/**
 * Settles the notes that `numberStep` left blank, now that they have their paths: each becomes a fault if the
 * parser rounded its number, and is dropped if not.
 */
export function settleLongNumbers(walk: Walk, exactData: () => unknown): void {
  let exact: unknown;
  let refused = 0;
  for (const note of walk.notes.splice(0)) {
    if (note.code) {
      walk.notes.push(note);
      continue;
    }
    exact ??= exactData();
    const integer = note.path.reduce((parent, step) => (parent as Record<string, unknown>)[step], exact);
    if (typeof integer !== "bigint" || keepsDigits(integer)) continue;
    // Not `fault`, which would drop this one for faults that come later in the document.
    walk.faults++;
    if (++refused <= MAX_ISSUES) walk.notes.push({ ...roundingIssue(integer), path: note.path });
  }
}

/** Go and JavaScript write a large float such as 1e18 as an integer, so one that prints the same is no fault. */
function keepsDigits(integer: bigint): boolean {
  return String(Number(integer)) === String(integer);
}

function roundingIssue(integer: bigint): Omit<Issue, "path"> {
  const message = `${quote(integer)} has more digits than a number can keep.`;
  // As text, because `JSON.stringify` throws on a bigint, and errors get logged.
  return { code: "unsafe_integer", message, input: String(integer) };
}
