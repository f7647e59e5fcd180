import { quote } from "@enumkit/core/adapter";
import type { StorageKind } from "../../column/storages/storage.js";
import { STORAGES } from "../../column/storages/storages.js";
import type { QualifiedName } from "../../dialects/names.js";
import { didYouMean } from "../../messages.js";
import type { ColumnTarget, EnumChange } from "./enum-change.js";
import { invalidChange } from "./errors.js";

/** Names in declared order, each with its code if one was given. */
export type Members = ReadonlyMap<string, number | undefined>;

/** An `EnumChange` that makes sense on its own, before any database has been asked. */
export interface ParsedChange {
  readonly type: QualifiedName | undefined;
  readonly columns: readonly ColumnTarget[];
  readonly from: Members | undefined;
  readonly to: Members;
  readonly rename: ReadonlyMap<string, string>;
  readonly remap: ReadonlyMap<string, string | null>;
  readonly storage: StorageKind | undefined;
  readonly typeName: QualifiedName | undefined;
  readonly online: boolean;
  readonly batchSize: number | undefined;
  readonly pause: number;
  readonly usableAtOnce: boolean;
  readonly lockTimeout: number;
  readonly accept: readonly string[];
}

const options = [
  "type",
  "columns",
  "from",
  "to",
  "rename",
  "remap",
  "storage",
  "typeName",
  "online",
  "batchSize",
  "pause",
  "signal",
  "onProgress",
  "usableAtOnce",
  "lockTimeout",
  "accept",
  "onStep",
  "onWarning",
];
const longestTimeout = 2 ** 31 - 1;

export function parseChange(input: EnumChange): ParsedChange {
  onlyKeys(input, "The change", options);
  const { columns = [], usableAtOnce = false, lockTimeout = 10_000, accept = [] } = input;
  if (!Array.isArray(columns)) throw invalidChange('`columns` must be a list, such as ["servers.status"].');
  if (input.type === undefined && columns.length === 0) throw invalidChange("The change needs `type` or `columns`.");
  if (typeof usableAtOnce !== "boolean") throw invalidChange("`usableAtOnce` must be true or false.");
  for (const name of ["onStep", "onWarning", "onProgress"] as const) {
    if (input[name] !== undefined && typeof input[name] !== "function")
      throw invalidChange(`\`${name}\` must be a function.`);
  }
  if (!Array.isArray(accept) || !accept.every(isName)) throw invalidChange("`accept` must be a list of names.");
  if (!Number.isInteger(lockTimeout) || lockTimeout < 0 || lockTimeout > longestTimeout) {
    throw invalidChange(`\`lockTimeout\` must be a whole number of milliseconds, not ${quote(lockTimeout)}.`);
  }
  const to = parseMembers(input.to, "to");
  const change: ParsedChange = {
    type: input.type === undefined ? undefined : parseType(input.type, "type"),
    columns: columns.map((column) => parseColumn(column, to)),
    from: input.from === undefined ? undefined : parseMembers(input.from, "from"),
    to,
    rename: new Map(parsePairs(input.rename, "rename", to).filter(([old, name]) => old !== name)),
    remap: new Map(parsePairs(input.remap, "remap", to)),
    ...parseStorage(input),
    ...parseOnline(input),
    usableAtOnce,
    lockTimeout,
    accept,
  };
  refuseContradictions(change);
  return change;
}

function refuseContradictions({ from, to, rename, remap }: ParsedChange): void {
  const taken = new Set<string>();
  for (const [old, name] of rename) {
    if (remap.has(old)) throw invalidChange(`${quote(old)} is in both \`rename\` and \`remap\`.`);
    if (taken.has(name)) throw invalidChange(`Two members are renamed to ${quote(name)}. Put one in \`remap\`.`);
    if (from && !from.has(old)) {
      throw invalidChange(`\`rename\` has ${quote(old)}, which is not in \`from\`.${didYouMean(old, from.keys())}`);
    }
    taken.add(name);
  }
  for (const old of remap.keys()) {
    if (to.has(old) && !taken.has(old)) {
      throw invalidChange(`\`remap\` is for removed members, and ${quote(old)} is still in \`to\`.`);
    }
  }
}

function parseMembers(list: EnumChange["to"], option: string): Members {
  if (!Array.isArray(list) || list.length === 0) {
    throw invalidChange(`\`${option}\` must be a list of names, or of { name, code }, with at least one.`);
  }
  const members = new Map<string, number | undefined>();
  const codes = new Set<number>();
  for (const member of list) {
    const { name, code } = typeof member === "string" ? { name: member, code: undefined } : (member ?? {});
    if (typeof name !== "string" || (typeof member !== "string" && !Number.isSafeInteger(code))) {
      throw invalidChange(`\`${option}\` holds ${quote(member)}, which is no name and no { name, code }.`);
    }
    if (members.has(name)) throw invalidChange(`\`${option}\` has ${quote(name)} twice.`);
    if (codes.has(code)) throw invalidChange(`\`${option}\` has the code ${code} twice.`);
    members.set(name, code);
    if (code !== undefined) codes.add(code);
  }
  return members;
}

function parsePairs<T extends string | null>(
  pairs: Readonly<Record<string, T>> | undefined,
  option: "rename" | "remap",
  to: Members,
): [string, T][] {
  if (pairs === undefined) return [];
  if (!isRecord(pairs)) throw invalidChange(`\`${option}\` must be a plain object, such as { old: "new" }.`);
  const entries = Object.entries(pairs);
  for (const [old, name] of entries) {
    if (name === null ? option === "remap" : to.has(name)) continue;
    const hint = typeof name === "string" ? didYouMean(name, to.keys()) : "";
    throw invalidChange(`\`${option}\` sends ${quote(old)} to ${quote(name)}, which is not in \`to\`.${hint}`);
  }
  return entries;
}

function parseOnline(input: EnumChange): Pick<ParsedChange, "online" | "batchSize" | "pause"> {
  const { online = false, batchSize, pause = 0, signal } = input;
  if (typeof online !== "boolean") throw invalidChange("`online` must be true or false.");
  if (batchSize !== undefined && !(Number.isSafeInteger(batchSize) && batchSize > 0)) {
    throw invalidChange(`\`batchSize\` must be a whole number of rows, from 1 up, not ${quote(batchSize)}.`);
  }
  if (typeof pause !== "number" || !(pause >= 0 && pause <= longestTimeout)) {
    throw invalidChange(`\`pause\` must be a number of milliseconds, not ${quote(pause)}.`);
  }
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function") {
    throw invalidChange("`signal` must be an AbortSignal.");
  }
  return { online, batchSize, pause };
}

function parseStorage({ storage, typeName }: EnumChange): Pick<ParsedChange, "storage" | "typeName"> {
  if (storage !== undefined && !Object.keys(STORAGES).includes(storage)) {
    throw invalidChange(`\`storage\` must be "text", "native" or "integer", not ${quote(storage)}.`);
  }
  const kind = storage && STORAGES[storage];
  if (typeName !== undefined && kind?.hasLabels === false) throw invalidChange('`typeName` needs storage: "native".');
  return { storage: kind, typeName: typeName === undefined ? undefined : parseType(typeName, "typeName") };
}

function parseType(type: NonNullable<EnumChange["type"]>, option: string): QualifiedName {
  if (typeof type === "string") {
    const [name, schema, ...rest] = type.split(".").reverse();
    if (name && schema !== "" && rest.length === 0) return { schema, name };
  } else {
    onlyKeys(type, `\`${option}\``, ["schema", "name"]);
    if (isName(type.name) && (type.schema === undefined || isName(type.schema)))
      return { schema: type.schema, name: type.name };
  }
  throw invalidChange(`\`${option}\` must be "name", "schema.name" or { schema, name }, not ${quote(type)}.`);
}

function parseColumn(target: string | ColumnTarget, to: Members): ColumnTarget {
  if (typeof target === "string") {
    const [column, table, schema, ...rest] = target.split(".").reverse();
    if (column && table && schema !== "" && rest.length === 0) return { schema, table, column };
  } else {
    onlyKeys(target, "A column", ["schema", "table", "column", "open", "only", "mask"]);
    const { schema, table, column, open = false, mask = false, only = [...to.keys()] } = target;
    if (!Array.isArray(only) || only.length === 0 || !only.every((name) => to.has(name))) {
      throw invalidChange("`only` must list one or more of the names in `to`.");
    }
    if ([schema ?? table, table, column].every(isName) && typeof open === "boolean" && typeof mask === "boolean")
      return target;
  }
  throw invalidChange(
    `A column must be "table.column", "schema.table.column" or { schema, table, column, open }, not ${quote(target)}.`,
  );
}

/** A misspelt `remap` or `rename` would otherwise turn into a removal. */
function onlyKeys(value: unknown, what: string, keys: readonly string[]): void {
  if (!isRecord(value)) throw invalidChange(`${what} must be a plain object, not ${quote(value)}.`);
  const unknown = Object.keys(value).find((key) => !keys.includes(key));
  if (unknown !== undefined)
    throw invalidChange(`${what} has no option ${quote(unknown)}.${didYouMean(unknown, keys)}`);
}

function isRecord(value: unknown): value is object {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function isName(name: unknown): boolean {
  return typeof name === "string" && name !== "";
}
