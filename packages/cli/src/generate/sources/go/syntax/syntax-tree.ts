import type { TreeCursor } from "web-tree-sitter";
import { Unknowable } from "../constants/value.js";
import type { Snippet } from "./go-file.js";
import { withTree } from "./parser.js";

const MOST_DEPTH = 200;

/** The nodes whose operator is needed. No other token is. */
const HAS_OPERATOR = new Set(["unary_expression", "binary_expression", "assignment_statement"]);
const NONE: readonly Syntax[] = [];

/** A node of the grammar as plain data, which outlives the parser's tree. */
export class Syntax {
  /** The named children less comments, and any operator. */
  readonly children: readonly Syntax[] = NONE;
  readonly type: string;
  readonly text: string;
  /** The field that it fills in its parent. */
  readonly #role: string | null;

  constructor(cursor: TreeCursor, source: string, depth = 0) {
    if (depth > MOST_DEPTH) throw new Unknowable("it is nested too deeply");
    this.type = cursor.nodeType;
    this.text = source.slice(cursor.startIndex, cursor.endIndex);
    this.#role = cursor.currentFieldName;
    if (/(?:string_literal|identifier)$/.test(this.type) || !cursor.gotoFirstChild()) return;
    const children: Syntax[] = [];
    do {
      if (!cursor.nodeIsNamed && !(HAS_OPERATOR.has(this.type) && cursor.currentFieldName)) continue;
      const child = new Syntax(cursor, source, depth + 1);
      if (child.type !== "comment") children.push(child);
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    this.children = children;
  }

  all(field: string): Syntax[] {
    return this.children.filter((child) => child.#role === field);
  }

  optional(field: string): Syntax | undefined {
    return this.children.find((child) => child.#role === field);
  }

  field(name: string): Syntax {
    return this.optional(name) ?? unsupported(this);
  }

  get first(): Syntax {
    return this.children[0] ?? unsupported(this);
  }
}

export function unsupported({ text }: Pick<Syntax, "text">): never {
  throw new Unknowable(`it uses \`${text.split("\n", 1)[0]?.slice(0, 60)}\``);
}

const parsed = new WeakMap<Snippet, Syntax>();

/** A declaration's tree. Nearly none is ever run, so each is parsed only when it is. */
export function syntaxOf(snippet: Snippet): Syntax {
  const source = `${snippet.text}\n`;
  const syntax =
    parsed.get(snippet) ??
    withTree(source, (root) => {
      if (root.hasError) throw new Unknowable("it has syntax that the parser does not know");
      const cursor = root.walk();
      try {
        return new Syntax(cursor, source).first;
      } finally {
        cursor.delete();
      }
    });
  parsed.set(snippet, syntax);
  return syntax;
}
