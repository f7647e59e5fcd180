import { type AnyEnum, enumInfo, type Value } from "@enumkit/core";
import type { AnyEnumColumn } from "../../column/enum-column.js";
import type { AnyJsonColumn } from "../../column/json-column.js";
import { type AnySetColumn, isSetColumn } from "../../column/set-column.js";
import { STORAGES } from "../../column/storages/storages.js";
import { STORED_CODECS, type StoredCodec } from "../../column/stored-codecs.js";
import type { SqlDialect, Stored } from "../../dialects/sql-dialect.js";
import { memberFinder } from "./member-finder.js";

/** The aliases that rows may hold, by the stored name of their member. */
export type StoredAliases = ReadonlyMap<string, readonly string[]>;

/** How one member of a column is stored on one database. */
export interface Conversion {
  readonly column: AnyEnumColumn;
  readonly enumName: string;
  /** The declared enum, under any views. */
  readonly root: AnyEnum;
  readonly storedAs: "name" | "code";
  /** False when the stored text is the member itself. */
  readonly converts: boolean;
  /** Whether the column has a PostgreSQL enum type. */
  readonly native: boolean;
  readonly codec: StoredCodec;
  /** The member for each canonical stored value. */
  readonly members: ReadonlyMap<unknown, Value>;
  /** Looks a value up in `members`. */
  readonly find: (stored: unknown) => Value | undefined;
  /** Whether the column may be PostgreSQL's `char(n)`, which pads a name with spaces, or a domain, which drivers do not know. */
  readonly anyText: boolean;
  /** Undefined where each member has one spelling. */
  readonly aliases?: StoredAliases | undefined;
  /** For a column of sets, which converts whole values. The rest then describes one member of a set. */
  readonly set?: AnySetColumn;
}

/** How the documents of a `jsonColumn` are stored on one database. */
export interface DocumentConversion {
  readonly column: AnyJsonColumn;
  /** False when the stored document is the value itself. */
  readonly converts: boolean;
  /** Whether a parameter has to say that it is JSON text. */
  readonly needsCast: boolean;
}

export function documentConversionOf(column: AnyJsonColumn, { kind }: SqlDialect): DocumentConversion {
  return { column, converts: column["~enumkit/json-column"].converts, needsCast: kind === "postgres" };
}

export function conversionOf(column: AnyEnumColumn | AnySetColumn, dialect: SqlDialect): Conversion {
  if (isSetColumn(column)) {
    const element = conversionOf(column["~enumkit/set-column"].element, dialect);
    return { ...element, converts: true, find: () => undefined, set: column };
  }
  const { enum: e } = column;
  const storage = STORAGES[column.storage];
  const codec = STORED_CODECS[storage.holds](e);
  const members = new Map<Stored, Value>(e.values.map((member) => [codec.encode(member), member]));
  return {
    column,
    enumName: e.name,
    root: rootOf(e),
    storedAs: storage.holds,
    // A code that equals its member counts too: drivers return some integers as text.
    converts: storage.holds === "code" || [...members].some(([stored, member]) => stored !== member),
    native: storage.hasLabels && dialect.kind === "postgres",
    anyText: column.storage === "text" && dialect.kind === "postgres",
    aliases: aliasesOf(column),
    codec,
    members,
    find: memberFinder(members),
  };
}

function aliasesOf({ enum: e, storedAliases = [] }: AnyEnumColumn): StoredAliases | undefined {
  if (storedAliases.length === 0) return undefined;
  const stored = e.entries.map(
    ({ name, aliases }) => [name, storedAliases.filter((each) => aliases.includes(each))] as const,
  );
  return new Map(stored.filter(([, aliases]) => aliases.length > 0));
}

/** Whether equal stored values of two columns are equal members, and the other way round. */
export function agree(a: Conversion, b: Conversion): boolean {
  if (a.root !== b.root || a.storedAs !== b.storedAs || !a.set !== !b.set) return false;
  return a.column.enum === b.column.enum || (readsAlike(a, b) && readsAlike(b, a));
}

function readsAlike(a: Conversion, b: Conversion): boolean {
  return [...a.members].every(([stored, member]) => {
    const read = b.codec.safeDecode(stored);
    return read.ok ? read.value === member : !b.column.enum.is(member);
  });
}

function rootOf(e: AnyEnum): AnyEnum {
  const { view } = enumInfo(e);
  return view ? rootOf(view.of) : e;
}
