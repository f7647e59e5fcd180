import type { EntryInput } from "@enumkit/core";
import type { Place } from "./report.js";

export const FORMATS = ["json", "text", "binary", "yaml", "sql"] as const;
export type Format = (typeof FORMATS)[number];

export const STORAGES = ["text", "native", "integer"] as const;
export type Storage = (typeof STORAGES)[number];

/** For each format in which it is known: whether the enum's owner writes a member's name, its code or other text. */
export type Wire = Readonly<Partial<Record<Format, "name" | "code" | "other">>>;

export interface MemberDefinition extends EntryInput {
  readonly key: string;
  readonly place: Place;
}

/** The neutral definition: what every source yields, and all that the emitters know. */
export interface EnumDefinition {
  /** A TypeScript identifier. */
  readonly name: string;
  readonly place: Place;
  readonly description?: string;
  readonly deprecated?: boolean | string;
  readonly ignoreCase?: boolean;
  /** The owner may send names that are not listed, so codecs keep them. */
  readonly open?: boolean;
  readonly members: readonly MemberDefinition[];
  /** The formats that the source itself asks for. */
  readonly formats?: readonly Format[];
  readonly wire?: Wire;
  /** A storage that the source itself names. It wins over the command's. */
  readonly storage?: Storage;
}
