import type { ShapeNode } from "@enumkit/core/adapter";

const BOOLEANS = new Map([
  ...["true", "1", "yes", "on"].map((word) => [word, true] as const),
  ...["false", "0", "no", "off"].map((word) => [word, false] as const),
]);

/** `Number` alone would also take blanks, `0x10` and `Infinity`. A leading zero may mean octal, so it is left out. */
const DECIMAL = /^[+-]?(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Text as the number or boolean that `node` wants. What does not convert stays text, for the walker to report. */
export function fromText(node: ShapeNode, value: unknown): unknown {
  if (typeof value !== "string") return value;
  const text = value.trim();
  if (node.kind === "boolean") return BOOLEANS.get(text.toLowerCase()) ?? value;
  if ((node.kind !== "number" && node.kind !== "code") || !DECIMAL.test(text)) return value;
  const number = Number(text);
  if (/[.e]/i.test(text) || Number.isSafeInteger(number)) return number;
  // From a bigint, the walker can tell whether a number keeps every digit.
  return node.kind === "number" && Number.isFinite(number) ? BigInt(text) : value;
}
