type Punctuation = "{" | "}" | "[" | "]" | "," | ":";

export type TokenKind = Punctuation | "string" | "literal" | "comment" | "unknown" | "end";

/** A cursor over a JSON text, which may have comments and faults. The accessors describe the token that `next` last returned. */
export interface Tokens {
  next(): TokenKind;
  offset(): number;
  source(): string;
  /** The text of a string token that is not broken, unescaped. */
  value(): string;
  /** Whether a string or a number is malformed, or a comment is not closed. */
  isBroken(): boolean;
}

const SPACE = /[ \t\r\n]*/y;
const COMMENT = /\/\/[^\r\n]*|\/\*.*?(?:\*\/|$)/sy;
/** It also takes a number that stops after its point or its `e`, so that the fault is told as one of that number. */
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.(?!\d)|(?:\.\d+)?(?:[eE][+-]?\d*)?)/y;
const WORD = /[-/]|[^ \t\r\n{}[\],:"/]+/y;
/** A string goes one escape at a time. A pattern for all of it would keep a place to go back to for each. */
const PLAIN_TEXT = /[^"\\\r\n]*/y;

export function tokensOf(text: string): Tokens {
  let kind: TokenKind = "end";
  let start = 0;
  let end = 0;
  const source = (): string => text.slice(start, end);

  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = end;
    const matches = pattern.test(text);
    if (matches) end = pattern.lastIndex;
    return matches;
  };

  const scan = (): TokenKind => {
    const first = text[start];
    if (first === undefined) return "end";
    if ("{}[],:".includes(first)) {
      end++;
      return first as Punctuation;
    }
    if (first === '"') {
      end++;
      while (take(PLAIN_TEXT) && text[end] === "\\") end = Math.min(end + 2, text.length);
      if (text[end] === '"') end++;
      return "string";
    }
    if (take(NUMBER)) return "literal";
    if (take(COMMENT)) return "comment";
    take(WORD);
    return ["true", "false", "null"].includes(source()) ? "literal" : "unknown";
  };

  return {
    next() {
      take(SPACE);
      start = end;
      kind = scan();
      return kind;
    },
    offset: () => start,
    source,
    value: () => JSON.parse(source()),
    isBroken() {
      if (kind === "comment") return text[start + 1] === "*" && !text.slice(start + 2, end).endsWith("*/");
      return (kind === "string" || kind === "literal") && !isJson(source());
    },
  };
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
