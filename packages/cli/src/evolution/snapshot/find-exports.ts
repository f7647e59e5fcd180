import { types } from "node:util";
import { type AnyEnum, isEnum } from "@enumkit/core";
import type { ColumnPlace } from "../lock/enum-lock.js";

/** What is read of an `enumColumn` or a `setColumn`. It is known by its mark, so that @enumkit/sql need not be installed. */
export interface Column {
  readonly enum: AnyEnum;
  readonly storage: string;
  readonly typeName?: string | undefined;
  readonly array?: boolean;
  readonly check?: boolean;
  readonly storedAliases?: readonly string[];
}

/** Each enum, view and mapped column comes with where it was found, for messages. */
export interface Exports {
  readonly enums: { readonly value: AnyEnum; readonly origin: string }[];
  readonly columns: (ColumnPlace & { readonly value: Column; readonly origin: string })[];
}

/**
 * The enums and mapped columns in a module's exports, however deep they lie in namespaces, plain objects and lists.
 * That reaches the enums of a shape too.
 */
export function findExports(root: unknown, origin: string): Exports {
  const found: Exports = { enums: [], columns: [] };
  // A Set visits what is added during the loop, and each thing once, so cycles end.
  const pending = new Set<unknown>([root]);
  for (const value of pending) {
    // A proxy may throw on any access, or make up objects without end.
    if (typeof value !== "object" || value === null || types.isProxy(value)) continue;
    if (isEnum(value)) found.enums.push({ value, origin });
    else if (isColumn(value)) pending.add(value.enum);
    else {
      const children = childrenOf(value);
      for (const [, child] of children) pending.add(child);
      // A module that exports `servers = { status }` has the form of a mapping, but its exports name no tables.
      if (value === root || isModule(value) || Array.isArray(value) || !children.every(isTable)) continue;
      for (const [table, columns] of children) {
        for (const [column, each] of childrenOf(columns as object)) {
          // Of a `jsonColumn`, only the enums are locked.
          if (isColumn(each)) found.columns.push({ table, column, value: each, origin });
        }
      }
    }
  }
  return found;
}

function childrenOf(value: object): [string, unknown][] {
  if (isModule(value)) return Object.entries(value);
  // Of a class's instance, only the mapping that a `withEnums` dialect carries is read.
  const names = isPlain(value) || Array.isArray(value) ? Object.keys(value) : ["~enumkit/mapping"];
  // Outside a module, a getter is the user's code, which may connect to something. It is not run.
  return names.map((name) => [name, Object.getOwnPropertyDescriptor(value, name)?.value]);
}

function isModule(value: object): boolean {
  return types.isModuleNamespaceObject(value) || Object.hasOwn(value, "__esModule");
}

function isPlain(value: unknown): value is object {
  if (typeof value !== "object" || value === null || types.isProxy(value)) return false;
  return [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

function isColumn(value: unknown): value is Column {
  return isPlain(value) && ("~enumkit/column" in value || "~enumkit/set-column" in value);
}

function isJsonColumn(value: unknown): boolean {
  return isPlain(value) && "~enumkit/json-column" in value;
}

function isTable([, columns]: [string, unknown]): boolean {
  return (
    isPlain(columns) &&
    !isModule(columns) &&
    childrenOf(columns).every(([, each]) => isColumn(each) || isJsonColumn(each))
  );
}
