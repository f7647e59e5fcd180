import type { TreeCursor } from "web-tree-sitter";
import { Unknowable } from "../constants/value.js";
import type { Snippet } from "./go-file.js";
import { withTree } from "./parser.js";

const MOST_DEPTH = 200;

/** A node of the grammar as plain data, which outlives the parser's tree. */
export class Syntax {
  /** The named children, less comments. */
  readonly children: Syntax[] = [];
  readonly #fields = new Map<string, Syntax[]>();
  readonly type: string;
  readonly text: string;

  constructor(cursor: TreeCursor, source: string, depth = 0) {
    if (depth > MOST_DEPTH) throw new Unknowable("it is nested too deeply");
    this.type = cursor.nodeType;
    this.text = source.slice(cursor.startIndex, cursor.endIndex);
    if (this.type.endsWith("string_literal") || !cursor.gotoFirstChild()) return;
    do {
      const [field, isNamed] = [cursor.currentFieldName, cursor.nodeIsNamed];
      if (isNamed ? cursor.nodeType === "comment" : field !== "operator") continue;
      const child = new Syntax(cursor, source, depth + 1);
      if (isNamed) this.children.push(child);
      if (field) this.#fields.set(field, [...this.all(field), child]);
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
  }

  all(field: string): readonly Syntax[] {
    return this.#fields.get(field) ?? [];
  }

  optional(field: string): Syntax | undefined {
    return this.all(field)[0];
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
