import { quote } from "@enumkit/core/adapter";
import { type TokenKind, type Tokens, tokensOf } from "./tokens.js";

export interface SyntaxFault {
  readonly code: string;
  readonly message: string;
  readonly offset: number;
  /** The token at fault. */
  readonly input: string;
}

/** What to add to the message of a fault that another codec would not have found. */
export type Advice = Readonly<Record<"comments" | "lines", string>>;

/** What may come next, each as the words for it. */
const WANTED = {
  value: "a value",
  valueOrClose: 'a value or "]"',
  key: "a field name in double quotes",
  keyOrClose: 'a field name in double quotes or "}"',
  colon: '":"',
  moreItems: '"," or "]"',
  moreFields: '"," or "}"',
  nothing: "nothing more",
} as const;

type State = keyof typeof WANTED;

/** Says where and why `JSON.parse` refused a text: engines word that differently, and some give no position. */
export function findSyntaxFault(text: string, maxDepth: number, advice?: Advice): SyntaxFault | undefined {
  const tokens = tokensOf(text);
  const fault = (code: string, message: string, offset = tokens.offset()): SyntaxFault => ({
    code,
    message,
    offset,
    input: tokens.source(),
  });
  const parents: State[] = [];
  let state: State = "value";
  let comma: number | undefined;

  for (let kind = tokens.next(); kind !== "end" || state !== "nothing"; kind = tokens.next()) {
    if (kind === "end" && !parents.length)
      return fault("empty_input", "The input is empty, and JSON needs a value.", 0);
    if (kind === "comment")
      return fault("syntax", `JSON does not allow comments. Remove this one.${advice?.comments ?? ""}`);
    if (state === "nothing") {
      const hint = (advance("value", kind, []) && advice?.lines) || "";
      return fault("syntax", `There is trailing data after the JSON value: ${quote(tokens.source())}.${hint}`);
    }
    if (comma !== undefined && (kind === "]" || kind === "}")) {
      return {
        ...fault("syntax", `JSON does not allow a trailing comma. Remove it.${advice?.comments ?? ""}`, comma),
        input: ",",
      };
    }
    // A number's token ends after a leading zero.
    const padded = kind === "literal" && /^-?0\d+/.exec(text.slice(tokens.offset(), tokens.offset() + 60))?.[0];
    if (padded) return fault("syntax", `JSON does not allow the leading zero of ${padded}.`);
    const next = advance(state, kind, parents);
    if (!next || tokens.isBroken()) return fault("syntax", explain(state, kind, tokens));
    if (parents.length > maxDepth) {
      return fault(
        "limit_exceeded",
        `This is nested more than ${maxDepth} levels deep. Raise maxDepth if that is meant.`,
      );
    }
    comma = kind === "," ? tokens.offset() : undefined;
    state = next;
  }
  return undefined;
}

/** The state after a token, or `undefined` if it does not belong. `parents` holds the state inside each open bracket. */
function advance(state: State, kind: TokenKind, parents: State[]): State | undefined {
  const closesList = kind === "]" && (state === "valueOrClose" || state === "moreItems");
  const closesObject = kind === "}" && (state === "keyOrClose" || state === "moreFields");
  if (closesList || closesObject) {
    parents.pop();
    return parents.at(-1) ?? "nothing";
  }
  switch (state) {
    case "key":
    case "keyOrClose":
      return kind === "string" ? "colon" : undefined;
    case "colon":
      return kind === ":" ? "value" : undefined;
    case "moreItems":
      return kind === "," ? "value" : undefined;
    case "moreFields":
      return kind === "," ? "key" : undefined;
    default:
      if (kind === "string" || kind === "literal") return parents.at(-1) ?? "nothing";
      if (kind !== "[" && kind !== "{") return undefined;
      parents.push(kind === "[" ? "moreItems" : "moreFields");
      return kind === "[" ? "valueOrClose" : "keyOrClose";
  }
}

function explain(state: State, kind: TokenKind, tokens: Tokens): string {
  const source = tokens.source();
  if (kind === "end") return `The input ends early: expected ${WANTED[state]}.`;
  if (tokens.isBroken()) {
    return kind === "string"
      ? "This string is not closed on its line, or holds a bad escape or a control character. Write a backslash as \\\\."
      : `${quote(source)} is not a JSON number.`;
  }
  if (source.startsWith("#")) return "JSON does not allow comments. Remove this one.";
  const hint = /^['‘’“”„]/.test(source)
    ? " JSON strings take straight double quotes."
    : /^\s/.test(source)
      ? " This is not an ordinary space."
      : "";
  return `Expected ${WANTED[state]}, but found ${quote(kind === "string" ? tokens.value() : source)}.${hint}`;
}
