import { keyOf } from "@enumkit/core";

const SEPARATORS = { "-": "Dash", _: "Underscore", " ": "Space", ".": "Dot", "/": "Slash", ":": "Colon" };

// biome-ignore format: a table reads better in rows
const SYMBOLS: Readonly<Record<string, string>> = {
  ...SEPARATORS,
  "+": "Plus", "*": "Star", "#": "Hash", "@": "At", "&": "And", "%": "Percent", "$": "Dollar", "=": "Equals",
  "<": "Less", ">": "Greater", "!": "Bang", "?": "Question", "~": "Tilde", "^": "Caret", "|": "Pipe",
  "\\": "Backslash", ",": "Comma", ";": "Semicolon", "'": "Apostrophe", '"': "Quote", "`": "Backtick",
  "(": "OpenParen", ")": "CloseParen", "[": "OpenBracket", "]": "CloseBracket", "{": "OpenBrace", "}": "CloseBrace",
  "\n": "Newline", "\r": "Return", "\t": "Tab",
};

/** A run of what identifiers are made of, or one other character. Joiners are left out, as nobody can see them. */
const PIECES = /((?:(?![_\p{C}\p{Variation_Selector}])\p{ID_Continue})+)|[\s\S]/gu;

/** Punctuation that only parts or wraps words, and so can go without being missed. */
const QUIET = /[-_\s./:,;'"`()[\]{}]/u;

export function isIdentifier(text: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text) && !/[\p{C}\p{Variation_Selector}]/u.test(text);
}

/**
 * A readable identifier for any text: the constant that `defineEnum` would give it, where that is one.
 * `+1` gives `Plus1`, `-name` gives `MinusName`, `2fa` gives `_2fa`, `1.10` gives `_1_10` and `""` gives `Empty`.
 */
export function identifierFor(text: string): string {
  const signed = text.replace(/^-(?=[\p{L}\d])/u, "minus ");
  const usual = keyOf(signed);
  if (isIdentifier(usual) && !usual.startsWith("_")) return usual;
  return spell(signed, (symbol) => QUIET.test(symbol)) || spelledOut(text);
}

/** An identifier that also spells the separators: `a-b` gives `ADashB`. */
export function spelledOut(text: string): string {
  return spell(text, () => false) || "Empty";
}

function spell(text: string, skips: (symbol: string) => boolean): string {
  let spelled = "";
  for (const [piece, word] of text.matchAll(PIECES)) {
    if (word === undefined && skips(piece)) continue;
    const next = word ? keyOf(word) : (SYMBOLS[piece] ?? `U${piece.codePointAt(0)?.toString(16).toUpperCase()}`);
    spelled += /\d/.test(spelled.slice(-1)) && /^\d/.test(next) ? `_${next}` : next;
  }
  return spelled && !/^\p{ID_Start}/u.test(spelled) ? `_${spelled}` : spelled;
}
