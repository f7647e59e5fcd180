import { groupBy } from "../../../group-by.js";
import { withFields } from "../../../with-fields.js";
import { type BasicType, basicType } from "./constants/basic-types.js";
import { Scope } from "./constants/scope.js";
import type { GoFile, GoFunction, GoImport, GoType, GoVariable } from "./syntax/go-file.js";

/** A type that a package of the run declares. There is one object for each. */
export interface NamedType extends GoType {
  readonly owner: Declarations;
}

/** A string is one of Go's own types, or one of a package that was not read, as it is written. */
export type TypeRef = NamedType | string;

/** What one package declares, by name, and the way to the packages that it imports. */
export class Declarations {
  readonly name: string;
  readonly scope: Scope;
  readonly types = new Map<string, NamedType>();
  /** Files for different platforms may each declare a name, so each has a list. */
  readonly functions: ReadonlyMap<string, readonly GoFunction[]>;
  readonly variables: ReadonlyMap<string, readonly GoVariable[]>;
  /** All its functions, methods and variables. */
  readonly code: readonly (GoFunction | GoVariable)[];
  readonly #findPackage: (path: string) => Declarations | undefined;
  #methods: Map<TypeRef | undefined, GoFunction[]> | undefined;

  constructor(files: readonly GoFile[], findPackage: (path: string) => Declarations | undefined) {
    this.name = files[0]?.packageName ?? "";
    this.scope = new Scope(files, this);
    this.#findPackage = findPackage;
    for (const type of files.flatMap(({ types }) => types)) {
      if (!this.types.has(type.name)) this.types.set(type.name, withFields(type, { owner: this }));
    }
    this.code = files.flatMap(({ functions, variables }) => [...functions, ...variables]);
    this.functions = groupBy(
      files.flatMap(({ functions }) => functions),
      ({ name }) => name,
    );
    this.variables = groupBy(
      files.flatMap(({ variables }) => variables),
      ({ name }) => name,
    );
  }

  /** The package that a file knows by this name: its import path, and its declarations if the run has them. */
  imported(name: string, imports: readonly GoImport[]): { path: string; declarations?: Declarations } {
    for (const { name: given, path } of imports) {
      const declarations = this.#findPackage(path);
      if ((given ?? declarations?.name ?? usualName(path)) === name) return { path, declarations };
    }
    return { path: name };
  }

  dotImports(imports: readonly GoImport[]): Declarations[] {
    return imports.filter(({ name }) => name === ".").flatMap(({ path }) => this.#findPackage(path) ?? []);
  }

  /** The type behind a name. An alias stands for the declared type that it leads to, and for itself if there is none. */
  typeNamed(written: string, imports: readonly GoImport[]): TypeRef {
    const seen = new Set<TypeRef>();
    let type = this.#lookUp(written, imports);
    while (typeof type === "object" && type.isAlias && !seen.has(type)) {
      seen.add(type);
      const target = type.owner.#lookUp(type.base, type.imports);
      if (typeof target === "object") type = target;
    }
    return type;
  }

  /** What a type is defined from in the end, as it is written: `int`, `time.Duration`, `struct {…}`. */
  baseOf(start: TypeRef): string {
    const seen = new Set<TypeRef>();
    let type = start;
    while (typeof type === "object") {
      if (seen.has(type)) return "";
      seen.add(type);
      type = type.owner.#lookUp(type.base, type.imports);
    }
    return type;
  }

  /** The basic type under a named one. `undefined` for a struct, or for a type of a package that was not read. */
  underlying(type: TypeRef | undefined): BasicType | undefined {
    return type === undefined ? undefined : basicType(this.baseOf(type));
  }

  /** A type's methods, with those that are declared on an alias of it. */
  methodsOf(type: NamedType): readonly GoFunction[] {
    this.#methods ??= groupBy(
      [...this.functions.values()].flat(),
      ({ receiver, imports }) => receiver && this.typeNamed(receiver.type, imports),
    );
    return this.#methods.get(type) ?? [];
  }

  #lookUp(written: string, imports: readonly GoImport[]): TypeRef {
    const own = this.types.get(written);
    if (own) return own;
    // Most other names are Go's own, such as `string`.
    if (!written.includes(".") && !imports.some(({ name }) => name === ".")) return written;
    const [, from, name = written] = /^([\p{L}\p{N}_]+)\.([\p{L}\p{N}_]+)$/u.exec(written) ?? [];
    const owners = from ? [this.imported(from, imports).declarations] : this.dotImports(imports);
    return owners.map((owner) => owner?.types.get(name)).find(Boolean) ?? written;
  }
}

/** `yaml` for `gopkg.in/yaml.v3`, and `json` for `github.com/goccy/go-json`. */
function usualName(path: string): string {
  return path.replace(/^.*\/(?:go-)?/, "").replace(/\.v\d+$/, "");
}
