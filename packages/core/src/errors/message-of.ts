import { printable, quote } from "./quote.js";

/** The first line of what somebody else's code threw, made safe to put in a message. */
export function messageOf(thrown: unknown): string {
  const message = typeof thrown === "string" ? thrown : (thrown as Error | undefined)?.message;
  return typeof message === "string" ? printable(message.slice(0, 400).split("\n", 1)[0] ?? "", 300) : quote(thrown);
}
