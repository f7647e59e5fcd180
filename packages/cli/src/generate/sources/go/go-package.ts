import { dirname } from "node:path";
import { groupBy } from "../../../group-by.js";
import { withFields } from "../../../with-fields.js";
import type { Evaluated } from "./constants/scope.js";
import { fromBytes, Unknowable } from "./constants/value.js";
import { Declarations, type NamedType, type TypeRef } from "./declarations.js";
import { importResolver } from "./import-paths.js";
import type { GoConstant, GoFile } from "./syntax/go-file.js";

/** A constant of an enum's type. A float or a boolean has a value that is only good for telling it from others. */
export interface TypedConstant extends GoConstant {
  readonly evaluated: bigint | string | { readonly other: string } | Unknowable;
  /** It is declared in another package than its type. */
  readonly isForeign: boolean;
}

/** The files of one folder that share a package clause. */
export interface GoPackage {
  readonly name: string;
  readonly folder: string;
  readonly files: readonly GoFile[];
  /** Less the aliases that only give another name to a declared type. */
  readonly types: readonly NamedType[];
  readonly declarations: Declarations;
  /** The constants of each type in declared order, and then the values that other packages add to it. */
  readonly constants: ReadonlyMap<TypeRef | undefined, readonly TypedConstant[]>;
}

export function toPackages(allFiles: readonly GoFile[]): GoPackage[] {
  const groups = [...groupBy(allFiles, (file) => `${dirname(file.path)}\0${file.packageName}`).values()];
  const folderOf = importResolver(groups.map(([first]) => dirname(first.path)));
  const importable = new Map<string | undefined, Declarations>();
  const read = groups.map((files) => {
    const declarations = new Declarations(files, (path) => importable.get(folderOf(path)));
    const folder = dirname(files[0].path);
    if (declarations.name !== "main") importable.set(folder, declarations);
    return { name: declarations.name, folder, files, declarations };
  });

  const typed = read.map(({ declarations }) => constantsOf(declarations));
  const foreign = groupBy(
    typed.flat().filter(({ constant }) => constant.isForeign),
    ({ type }) => type,
  );
  return read.map((pkg, index) => {
    const { declarations } = pkg;
    const types = [...declarations.types.values()].filter((type) => declarations.typeNamed(type.name, []) === type);
    const own = groupBy(typed[index] ?? [], ({ type }) => type);
    const constants = new Map([...own].map(([type, list]) => [type, list.map(({ constant }) => constant)]));
    for (const type of types.filter((each) => foreign.has(each))) {
      const others = foreign.get(type)?.map(({ constant }) => constant) ?? [];
      constants.set(type, withNewValues(constants.get(type) ?? [], others));
    }
    return { ...pkg, types, constants };
  });
}

function constantsOf(declarations: Declarations): { type: TypeRef | undefined; constant: TypedConstant }[] {
  return declarations.scope.constants.map((constant) => {
    const { type, value } = declarations.scope.named(constant.name);
    const isForeign = typeof type === "object" && type.owner !== declarations;
    return { type, constant: withFields(constant, { evaluated: plainValue(value), isForeign }) };
  });
}

/** Another package's name for a value that the type has already, such as its default, is no member of its own. */
function withNewValues(own: readonly TypedConstant[], others: readonly TypedConstant[]): TypedConstant[] {
  const values = new Set(own.map(({ evaluated }) => evaluated));
  return [...own, ...others.filter(({ evaluated }) => !values.has(evaluated) && values.add(evaluated))];
}

function plainValue(value: Evaluated["value"]): TypedConstant["evaluated"] {
  if (value instanceof Unknowable) return value;
  if (typeof value === "boolean") return { other: String(value) };
  if (typeof value === "object")
    return value.isFloat ? { other: `${value.numerator}/${value.denominator}` } : value.numerator;
  try {
    return fromBytes(value);
  } catch (error) {
    return error as Unknowable;
  }
}
