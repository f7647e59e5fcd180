import type { SqlDialect, Stored } from "../../dialects/sql-dialect.js";

/** A stretch of SQL text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Token extends Span {
  readonly kind: "word" | "name" | "string" | "number" | "symbol";
  /** Strings and quoted names are unquoted, and a number has its sign. */
  readonly text: string;
}

export interface Edit extends Span {
  readonly text: string;
}

const escaped = String.raw`'(?:[^'\\]|\\[^]|'')*'`;
const plain = "'(?:[^']|'')*'";
const hex = String.raw`'[\da-f]*'`;
// MySQL 8 prints each string with its character set, and a default that is not ASCII as a number in hex.
const unhex = String.raw`unhex\((?:_\w+)?${hex}\)`;
const bytes = String.raw`x${hex}|0x[\da-f]+\b|${unhex}|convert\(${unhex} using utf8mb4\)`;
const quotedNames = '"(?:[^"]|"")*"|`(?:[^`]|``)*`';
const patterns = {
  postgres: pattern(`e${escaped}|${plain}`, quotedNames),
  mysql: pattern(`${bytes}|(?:_\\w+)?${escaped}`, quotedNames, String.raw`|#[^\n]*`, String.raw`|-\(\d+\)`),
  sqlite: pattern(plain, `${quotedNames}|\\[[^\\]]*\\]`),
};
const escapes: Readonly<Record<string, string>> = { 0: "\0", b: "\b", n: "\n", r: "\r", t: "\t", Z: "\x1a" };

function pattern(string: string, name: string, moreComments = "", moreNumbers = ""): RegExp {
  const comment = String.raw`--[^\n]*|/\*[^]*?\*/${moreComments}`;
  const number = String.raw`-?\d[\w.]*${moreNumbers}`;
  const word = String.raw`(?!operator\([^()]+\))[\w$\u0080-\uffff]+`;
  const symbol = String.raw`operator\([^()]+\)|::|<=>|[-#]>>?|<<|>>|<>|[!=<>]=|=>|<@|@>|&&|\|\||!?~~?\*?|\S`;
  return new RegExp(
    `${comment}|(?<string>${string})|(?<name>${name})|(?<number>${number})|(?<word>${word})|(?<symbol>${symbol})`,
    "gi",
  );
}

/** Splits the SQL that a database's catalog prints. Comments are left out. */
export function tokenize(sql: string, { kind: dialect }: SqlDialect): Token[] {
  const tokens: Token[] = [];
  for (const { 0: raw, index: start, groups = {} } of sql.matchAll(patterns[dialect])) {
    const kind = (["string", "name", "number", "word", "symbol"] as const).find((each) => groups[each] !== undefined);
    if (!kind) continue;
    const text = textOf(kind, raw, dialect === "mysql");
    tokens.push({ kind, text, start, end: start + raw.length });
  }
  return tokens;
}

function textOf(kind: Token["kind"], raw: string, backslashes: boolean): string {
  if (kind === "string") return stringOf(raw, backslashes);
  if (kind === "name") return nameOf(raw);
  // MySQL prints -1 as `-(1)`.
  if (kind === "number") return raw.replace(/[()]/g, "");
  // PostgreSQL prints an extension's operator as `OPERATOR(public.=)`.
  return kind === "symbol" && raw.endsWith(")") && raw.length > 1 ? raw.slice(raw.lastIndexOf(".") + 1, -1) : raw;
}

function stringOf(raw: string, backslashes: boolean): string {
  const body = /^0x/i.test(raw) ? raw.slice(2) : raw.slice(raw.indexOf("'") + 1, raw.lastIndexOf("'"));
  if (/^(0?x|unhex|convert)/i.test(raw)) {
    const encoded = Uint8Array.from(body.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(encoded);
  }
  if (!backslashes && raw.startsWith("'")) return body.replaceAll("''", "'");
  return body.replace(/''|\\(.)/gs, (_, char?: string) => (char === undefined ? "'" : (escapes[char] ?? char)));
}

function nameOf(raw: string): string {
  const quote = raw.charAt(0);
  return quote === "[" ? raw.slice(1, -1) : raw.slice(1, -1).replaceAll(quote + quote, quote);
}

/** Whether the token is one of these keywords or symbols. */
export function is(token: { readonly kind: string; readonly text: string } | undefined, ...texts: string[]): boolean {
  return (token?.kind === "word" || token?.kind === "symbol") && texts.includes(token.text.toLowerCase());
}

/** Whether the token spells this column. Only PostgreSQL tells letter cases apart, and it quotes where they matter. */
export function isColumn(token: Token | undefined, column: string, dialect: SqlDialect): boolean {
  if (token?.kind !== "word" && token?.kind !== "name") return false;
  return dialect.kind === "postgres" ? token.text === column : token.text.toLowerCase() === column.toLowerCase();
}

/** The value that a literal stands for, in a column of codes or of names. */
export function storedOf(token: Token | undefined, integer: boolean): Stored | undefined {
  if (token?.kind !== "string" && token?.kind !== "number") return undefined;
  if (!integer) return token.text;
  return /^-?\d+$/.test(token.text) ? Number(token.text) : undefined;
}

/** The index after the PostgreSQL casts that start at `index`, if any do. */
export function afterCasts(tokens: readonly Token[], index: number): number {
  let next = index;
  while (is(tokens[next], "::")) {
    next += 2;
    if (is(tokens[next], ".")) next += 2;
    if (is(tokens[next], "varying")) next += 1;
    if (is(tokens[next], "(") && is(tokens[next + 2], ")")) next += 3;
    if (is(tokens[next], "[") && is(tokens[next + 1], "]")) next += 2;
  }
  return next;
}

/** The index of the parenthesis that closes the one at `index`. */
export function closing(tokens: readonly Token[], index: number): number {
  let depth = 0;
  for (let at = index; at < tokens.length; at++) {
    if (is(tokens[at], "(")) depth++;
    if (is(tokens[at], ")") && --depth === 0) return at;
  }
  return tokens.length - 1;
}

export function applyEdits(sql: string, edits: readonly Edit[]): string {
  return editedSlice(sql, { start: 0, end: sql.length }, edits);
}

/** A stretch of `sql` with the edits in it. Of an edit inside another, only the outer one counts. */
export function editedSlice(sql: string, span: Span, edits: readonly Edit[]): string {
  let [text, at] = ["", span.start];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (edit.start < at || edit.end > span.end) continue;
    text += sql.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return text + sql.slice(at, span.end);
}
