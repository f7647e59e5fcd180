import { dirname } from "node:path";
import { groupBy } from "../../group-by.js";
import { type Evaluated, Scope } from "./constants/scope.js";
import { fromBytes, Unknowable } from "./constants/value.js";
import type { GoConstant, GoFile, GoType } from "./syntax/go-file.js";

/** A constant of an enum's type. A float or a boolean has a value that is only good for telling it from others. */
export interface TypedConstant extends GoConstant {
  readonly evaluated: bigint | string | { readonly other: string } | Unknowable;
}

/** The files of one folder that share a package clause. */
export interface GoPackage {
  readonly name: string;
  readonly folder: string;
  readonly files: readonly GoFile[];
  readonly types: readonly GoType[];
  readonly scope: Scope;
  /** The constants of each named type, in declared order. */
  readonly constants: ReadonlyMap<string | undefined, readonly TypedConstant[]>;
}

export function toPackages(allFiles: readonly GoFile[]): GoPackage[] {
  return [...groupBy(allFiles, (file) => `${dirname(file.path)}\0${file.packageName}`).values()].map((files) => {
    const scope = new Scope(files);
    const typed = scope.constants.map((constant) => ({
      ...constant,
      evaluated: plainValue(scope.named(constant.name)),
    }));
    const types = files.flatMap((file) => file.types).filter(({ isAlias }) => !isAlias);
    return {
      name: files[0].packageName,
      folder: dirname(files[0].path),
      files,
      types: [...groupBy(types, ({ name }) => name).values()].map(([first]) => first),
      scope,
      constants: groupBy(typed, ({ name }) => scope.named(name).type),
    };
  });
}

export function plainValue({ value }: Evaluated): TypedConstant["evaluated"] {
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
