import { EnumError } from "@enumkit/core";
import { printable, quote } from "@enumkit/core/adapter";
import { byteLength } from "../dialects/names.js";
import { isBuiltInType } from "../dialects/postgres-types.js";
import type { SqlDialect } from "../dialects/sql-dialect.js";
import type { ColumnSpec } from "./storages/storage.js";
import { COLUMN_TYPES } from "./storages/storages.js";

/**
 * Refuses a column that the database cannot hold as it is described. `subject` names it in the message.
 * @throws EnumError `unsupported_array`, `unsupported_name`
 */
export function checkSpec(dialect: SqlDialect, spec: ColumnSpec, subject: string): void {
  checkArray(dialect, spec, subject);
  const refuse = (name: string, problem: string): never => {
    const message = `${dialect.title} cannot keep the name ${quote(name)} of ${printable(subject)}: ${problem}.`;
    throw new EnumError("unsupported_name", message);
  };
  for (const name of spec.values) {
    if (typeof name !== "string") continue;
    if (/[\0\p{Cs}]/u.test(name)) refuse(name, "it holds NUL or half a surrogate pair. Use integer storage");
    const problem = COLUMN_TYPES[spec.storage.name][dialect.kind].nameProblem?.(name);
    if (problem) refuse(name, `${problem}. Use text or integer storage`);
  }
  if (dialect.kind !== "postgres" || !spec.type) return;
  const { schema, name } = spec.type;
  for (const part of [schema ?? "", name]) {
    if (byteLength(part) > 63) refuse(part, "the name of a type or schema has at most 63 bytes. Set another typeName");
  }
  if (schema === undefined && isBuiltInType(name)) {
    refuse(name, `the column would get the built-in type of that name. Set typeName, as in ${quote(`public.${name}`)}`);
  }
}

/** @throws EnumError `unsupported_array` */
export function checkArray(dialect: SqlDialect, { array }: { readonly array: boolean }, subject: string): void {
  if (!array || dialect.kind === "postgres") return;
  throw new EnumError(
    "unsupported_array",
    `${printable(subject)} is declared with array: true, but ${dialect.title} has no arrays. Use a table with a row for each member.`,
  );
}
