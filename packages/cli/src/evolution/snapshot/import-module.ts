import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { createJiti, type Jiti, type JitiOptions, type TransformOptions, type TransformResult } from "jiti";
import { EXTENSIONS, sourceBeside, sourceNames } from "./typescript-source.js";

/** The little that is used of Babel's syntax tree. */
interface Node {
  readonly type: string;
  readonly name?: string;
  readonly source?: Node | null;
  readonly callee?: Node;
  readonly arguments?: readonly Node[];
  readonly expression?: Node;
  value?: unknown;
  definite?: boolean;
}

interface Babel {
  readonly types: { traverseFast(root: Node, visit: (node: Node) => void): void };
}

const OPTIONS: JitiOptions = {
  // Without the cache on disk, `check` writes nothing anywhere.
  fsCache: false,
  interopDefault: false,
  jsx: true,
  tsconfigPaths: true,
  extensions: EXTENSIONS,
};

/** Runs a TypeScript or JavaScript module, and returns its exports. `onSource` gets the text of each TypeScript module. */
export function importModule(path: string, onSource: (path: string, text: string) => void): Promise<unknown> {
  const observed = (options: TransformOptions): TransformResult => {
    onSource(options.filename ?? "", options.source);
    return transform(options);
  };
  return createJiti(path, { ...OPTIONS, transform: observed }).import(path);
}

/**
 * jiti's own transform, with imports pointed at the files that TypeScript means by them. jiti has no hook for resolving,
 * and would run an old `a.js` in place of the `a.ts` beside it, so that a breaking change went unseen.
 */
function transform(options: TransformOptions): TransformResult {
  const { filename = "" } = options;
  const jiti = createJiti(filename, OPTIONS);
  const adjust = (node: Node): void => {
    // Babel refuses `@Column() id!: number`, and the `!` means nothing at run time.
    if (node.definite) node.definite = false;
    const literal = specifierIn(node);
    if (typeof literal?.value === "string") literal.value = sourceOf(literal.value, filename, jiti) ?? literal.value;
  };
  const plugin = ({ types }: Babel) => ({ pre: ({ ast }: { ast: Node }) => types.traverseFast(ast, adjust) });
  return { code: jiti.transform({ ...options, babel: { ...options.babel, plugins: [plugin] } }) };
}

function specifierIn({ type, source, callee, arguments: args, expression }: Node): Node | null | undefined {
  if (type === "TSExternalModuleReference") return expression;
  return callee?.type === "Import" || callee?.name === "require" ? args?.[0] : source;
}

function sourceOf(specifier: string, importer: string, jiti: Jiti): string | undefined {
  // jiti is slow to find `a.ts` for `./a.js`, which an index of generated enums asks for hundreds of times.
  const isOwn = /^\.\.?\//.test(specifier) && !importer.includes("node_modules");
  const near = isOwn && sourceBeside(join(dirname(importer), specifier));
  if (near) return near;
  const resolve = (name: string): string | undefined => jiti.esmResolve(name, { try: true });
  // jiti finds `a.ts` for a missing `a.js`, but not `a.tsx`.
  const url = resolve(specifier) ?? sourceNames(specifier).map(resolve).find(Boolean);
  // An installed package is run as it was published.
  if (!url || String(url).includes("/node_modules/")) return undefined;
  const path = fileURLToPath(url);
  return sourceBeside(path) ?? (path.endsWith(".tsx") ? path : undefined);
}
