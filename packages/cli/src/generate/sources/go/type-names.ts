import { basename, dirname, relative, sep } from "node:path";
import { enumNameFor } from "../../naming/enum-name.js";
import type { Candidate } from "../candidate.js";
import type { GoPackage } from "./go-package.js";

/**
 * What a Go type may be called, and how a user can point at it: by its name, then with its package, then with more and
 * more of the package's path. `root` is the folder that holds all the packages of the run.
 */
export function namesOfType(
  typeName: string,
  pkg: GoPackage,
  root: string,
): Pick<Candidate, "id" | "longerIds" | "names"> {
  // In a package of its own, `proxyprotocol.Enum`, the package has the name.
  const own = enumNameFor(typeName === "Enum" && pkg.name !== "main" ? pkg.name : typeName);
  // No path tells `kind` from `Kind`.
  const twin = own === typeName ? undefined : pkg.declarations.types.get(own);
  const name = twin && pkg.constants.has(twin) && typeName !== "Enum" ? `Unexported${own}` : own;
  const id = `${pkg.name}.${typeName}`;
  const folders = relative(dirname(root), pkg.folder).split(sep);
  const above = basename(pkg.folder) === pkg.name ? folders.slice(0, -1) : folders;
  const paths = above.map((_, index) => above.slice(-1 - index));
  const qualified = (path: readonly string[]) => (): string =>
    [...path, pkg.name]
      .map((word, index) => (index ? enumNameFor(word).replace(/^_/, "") : enumNameFor(word)))
      .join("") + name;
  return {
    id,
    longerIds: paths.map((path) => `${path.join("/")}/${id}`),
    names: [() => name, ...[[], ...paths].map(qualified)],
  };
}
