// `#scanner` is jsonc-parser's tokenizer alone. Its parser recurses, so deep input would overflow the stack, and its
// main entry does not survive bundling for Node.
import { createScanner } from "#scanner";

// jsonc-parser declares its token kinds as an ambient const enum, which cannot be imported.
const KINDS = {
  1: "{",
  2: "}",
  3: "[",
  4: "]",
  5: ",",
  6: ":",
  7: "literal",
  8: "literal",
  9: "literal",
  10: "string",
  11: "literal",
  12: "comment",
  13: "comment",
  14: "space",
  15: "space",
  16: "unknown",
  17: "end",
} as const;

export type TokenKind = Exclude<(typeof KINDS)[keyof typeof KINDS], "space">;

/** A cursor over a JSON text. The accessors describe the token that `next` last returned. */
export interface Tokens {
  next(): TokenKind;
  offset(): number;
  source(): string;
  /** A string token's text, unescaped. */
  value(): string;
  /** Whether a string or a number is malformed. */
  isBroken(): boolean;
}

export function tokensOf(text: string): Tokens {
  const scanner = createScanner(text, false);
  return {
    next() {
      for (;;) {
        const kind = KINDS[scanner.scan()];
        if (kind !== "space") return kind;
      }
    },
    offset: () => scanner.getTokenOffset(),
    source: () => text.slice(scanner.getTokenOffset(), scanner.getPosition()),
    value: () => scanner.getTokenValue(),
    isBroken: () => scanner.getTokenError() !== 0,
  };
}
