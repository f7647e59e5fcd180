import { createRequire } from "node:module";
import { Language, type Node, Parser } from "web-tree-sitter";

await Parser.init();
const parser = new Parser().setLanguage(await Language.load(createRequire(import.meta.url).resolve("#go-grammar")));

/** Parses Go. The tree lives in WebAssembly's memory, so it is gone once `read` returns. */
export function withTree<T>(source: string, read: (root: Node) => T): T {
  const tree = parser.parse(source);
  if (!tree) throw new Error("The Go grammar is not loaded.");
  try {
    return read(tree.rootNode);
  } finally {
    tree.delete();
  }
}
