import type { Slot } from "@enumkit/core/adapter";

const BOOLEANS = new Map([
  ...["true", "1", "yes", "on"].map((word) => [word, true] as const),
  ...["false", "0", "no", "off"].map((word) => [word, false] as const),
]);

/** `Number` alone would also take blanks, `0x10` and `Infinity`. A leading zero may mean octal, so it is left out. */
const DECIMAL = /^[+-]?(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** `docker run --env-file` and a Windows shell pass quotes on as part of the value. */
export function unquoted(text: string): string {
  return /^\s*(['"])([^'"]+)\1\s*$/.exec(text)?.[2] ?? text;
}

/** Text as the name, number or boolean that `slot` wants. What does not convert stays text, for the walker to report. */
export function fromText(slot: Slot, value: unknown): unknown {
  if (typeof value !== "string") return value;
  const bare = unquoted(value);
  const branches = slot.branches ?? [slot];
  const has = (kind: Slot["kind"]): boolean => branches.some((branch) => branch.kind === kind);
  // A name may have quotes of its own.
  const name = [value, bare].find((text) =>
    branches.some((each) => each.enum?.names.includes(each.canonical?.(text) as string)),
  );
  if (name !== undefined) return name;

  const text = bare.trim();
  if ((has("number") || has("code")) && DECIMAL.test(text)) {
    const number = Number(text);
    if (/[.e]/i.test(text) || Number.isSafeInteger(number)) return number;
    // From a bigint, the walker can tell whether a number keeps every digit.
    if (has("number") && Number.isFinite(number)) return BigInt(text);
  }
  return (has("boolean") ? BOOLEANS.get(text.toLowerCase()) : undefined) ?? value;
}
