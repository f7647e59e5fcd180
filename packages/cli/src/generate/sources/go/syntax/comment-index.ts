import type { Node } from "web-tree-sitter";
import type { Commented } from "./go-file.js";

interface Comment {
  readonly text: string;
  readonly start: number;
  readonly firstRow: number;
  readonly lastRow: number;
  /** Nothing but space stands before it on its line. */
  readonly alone: boolean;
}

/** The comments of one file, and which declaration each belongs to. The grammar leaves that open. */
export class CommentIndex {
  readonly all: readonly Comment[];
  readonly #source: string;
  readonly #byStart = new Map<number, Comment>();
  readonly #aloneByLastRow = new Map<number, Comment>();

  constructor(root: Node, source: string) {
    this.#source = source;
    this.all = root.descendantsOfType("comment").map((node) => ({
      text: node.text,
      start: node.startIndex,
      firstRow: node.startPosition.row,
      lastRow: node.endPosition.row,
      alone: this.#startsLine(node),
    }));
    for (const comment of this.all) {
      this.#byStart.set(comment.start, comment);
      if (comment.alone) this.#aloneByLastRow.set(comment.lastRow, comment);
    }
  }

  /** The comments of a spec. One that stands outside parentheses is documented above its `declaration`. */
  of(spec: Node, declaration: Node): Commented {
    const first = declaration.children.some(({ type }) => type === "(") ? spec : declaration;
    return { doc: this.above(first), trailing: this.#after(spec) };
  }

  above(node: Node): string[] {
    const doc: string[] = [];
    let comment = this.#startsLine(node) ? this.#aloneByLastRow.get(node.startPosition.row - 1) : undefined;
    for (; comment; comment = this.#aloneByLastRow.get(comment.firstRow - 1)) doc.push(comment.text);
    return doc.reverse();
  }

  #after(node: Node): string[] {
    const trailing: string[] = [];
    for (let at = node.endIndex; ; ) {
      while (/[ \t;]/.test(this.#source.charAt(at))) at++;
      const comment = this.#byStart.get(at);
      if (!comment) return trailing;
      trailing.push(comment.text);
      at += comment.text.length;
    }
  }

  #startsLine({ startIndex }: Node): boolean {
    let at = startIndex;
    while (/[ \t]/.test(this.#source.charAt(at - 1))) at--;
    return at === 0 || this.#source[at - 1] === "\n";
  }
}
