import type { Issue } from "./issue.js";
import { printable } from "./quote.js";

/**
 * The message of the walker's issue about a number or a boolean, with that value as it was typed.
 * @example asTyped(issue, "3.10") // "Expected a string, but got 3.10."
 */
export function asTyped({ message, input }: Issue, typed: string): string {
  if (typeof input !== "number" && typeof input !== "boolean") return message;
  if (message.startsWith(`${input} is not`)) return printable(typed) + message.slice(String(input).length);
  return message.replace(`but got ${input}.`, () => `but got ${printable(typed)}.`);
}
