import { is, type Span, type Token } from "./tokens.js";

/** What stands in parentheses, in brackets, or between CASE and END. */
export interface Group extends Span {
  readonly kind: "group";
  readonly text: "(" | "[" | "case";
  readonly items: readonly SyntaxNode[];
}

export type SyntaxNode = Token | Group;

const CLOSERS = { "(": ")", "[": "]", case: "end" } as const;

/** Nests tokens by their brackets. A word beside a dot is a name, whatever it spells. */
export function nest(tokens: readonly Token[]): SyntaxNode[] {
  let at = 0;
  const readUntil = (closer: string | undefined): SyntaxNode[] => {
    const nodes: SyntaxNode[] = [];
    for (let token = tokens[at]; token; token = tokens[at]) {
      const [previous, next] = [tokens[at - 1], tokens[at + 1]];
      if (token.kind === "word" && (is(previous, ".") || is(next, "."))) token = { ...token, kind: "name" };
      // MySQL's stored programs also have END IF and END CASE.
      if (closer && is(token, closer) && !(closer === "end" && is(next, "if", "loop", "while", "repeat"))) break;
      at++;
      if (!is(token, "(", "[", "case") || (is(token, "case") && is(previous, "end"))) {
        nodes.push(token);
        continue;
      }
      const text = token.text.toLowerCase() as Group["text"];
      const items = readUntil(CLOSERS[text]);
      const end = (tokens[at++] ?? items.at(-1) ?? token).end;
      nodes.push({ kind: "group", text, items, start: token.start, end });
    }
    return nodes;
  };
  return readUntil(undefined);
}

export function isGroup(node: SyntaxNode | undefined, text: Group["text"] = "("): node is Group {
  return node?.kind === "group" && node.text === text;
}

export function isName(node: SyntaxNode | undefined): boolean {
  return node?.kind === "word" || node?.kind === "name";
}

/** Whether the node is a query in parentheses. */
export function isSubquery(node: SyntaxNode | undefined): boolean {
  if (!isGroup(node)) return false;
  const [first, second] = node.items;
  return is(first, "select", "with", "values") || (isSubquery(first) && is(second, "union", "except", "intersect"));
}

/** The parts of the dotted name that starts at `index`. It takes up `2 * length - 1` nodes. */
export function dottedName(nodes: readonly SyntaxNode[], index: number): string[] {
  const parts: string[] = [];
  for (let at = index; nodes[at]; at += 2) {
    parts.push((nodes[at] as SyntaxNode).text);
    if (!is(nodes[at + 1], ".")) break;
  }
  return parts;
}

/** The runs of nodes between these keywords or symbols. */
export function splitAt(nodes: readonly SyntaxNode[], ...separators: string[]): SyntaxNode[][] {
  const runs: SyntaxNode[][] = [[]];
  for (const node of nodes) {
    if (is(node, ...separators)) runs.push([]);
    else runs.at(-1)?.push(node);
  }
  return runs;
}

export function spanOf(nodes: readonly Span[]): Span {
  return { start: nodes[0]?.start ?? 0, end: nodes.at(-1)?.end ?? 0 };
}
