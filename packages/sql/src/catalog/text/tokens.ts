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
const bytes = String.raw`x${hex}|unhex\(${hex}\)|convert\(unhex\(${hex}\) using utf8mb4\)`;
const quotedNames = '"(?:[^"]|"")*"|`(?:[^`]|``)*`';
const patterns = {
  postgres: pattern(`e${escaped}|${plain}`, quotedNames),
  mysql: pattern(`${bytes}|(?:_\\w+)?${escaped}`, quotedNames),
  sqlite: pattern(plain, `${quotedNames}|\\[[^\\]]*\\]`),
};
const escapes: Readonly<Record<string, string>> = { 0: "\0", b: "\b", n: "\n", r: "\r", t: "\t", Z: "\x1a" };

function pattern(string: string, name: string): RegExp {
  const comment = String.raw`--[^\n]*|/\*[^]*?\*/`;
  const number = String.raw`-?\d[\w.]*`;
  const word = String.raw`[\w$\u0080-\uffff]+`;
  const symbol = String.raw`::|<>|!=|==|<@|<=|>=|\S`;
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
    const text = kind === "string" ? stringOf(raw, dialect === "mysql") : kind === "name" ? nameOf(raw) : raw;
    tokens.push({ kind, text, start, end: start + raw.length });
  }
  return tokens;
}

function stringOf(raw: string, backslashes: boolean): string {
  const body = raw.slice(raw.indexOf("'") + 1, raw.lastIndexOf("'"));
  if (/^(x|unhex|convert)/i.test(raw)) {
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
export function is(token: Token | undefined, ...texts: string[]): boolean {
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
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), sql);
}
