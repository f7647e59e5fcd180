import type { EntryInput } from "@enumkit/core";
import type { SourceKind } from "../source-record.js";
import type { Place } from "./report.js";

/** The formats in which a module records its source's wire, whether or not their codecs are generated. */
export const BASE_FORMATS = ["json", "text", "binary", "yaml", "sql"] as const;
export const FORMATS = [...BASE_FORMATS, "xml", "bson", "graphql", "zod"] as const;
export type Format = (typeof FORMATS)[number];

export function isBaseFormat(format: Format): boolean {
  return BASE_FORMATS.some((each) => each === format);
}

export const STORAGES = ["text", "native", "integer"] as const;
export type Storage = (typeof STORAGES)[number];

/**
 * For each format in which it is known: whether the enum's owner writes a member's name, its code or other text.
 * `assumed` is a name that could not be confirmed.
 */
export type Wire = Readonly<Partial<Record<Format, "name" | "code" | "other" | "assumed">>>;

export interface MemberDefinition extends EntryInput {
  readonly key: string;
  readonly place: Place;
  /** It only counts or bounds the members. */
  readonly sentinel?: boolean;
  /** Those of its aliases that only the output folder knows. */
  readonly formerNames?: readonly string[];
}

/** The neutral definition: what every source yields, and all that the emitters know. */
export interface EnumDefinition {
  /** A TypeScript identifier. */
  readonly name: string;
  readonly place: Place;
  readonly description?: string;
  readonly deprecated?: boolean | string;
  readonly ignoreCase?: boolean;
  /** The owner may send values that are not listed, so codecs keep them. */
  readonly open?: boolean;
  readonly members: readonly MemberDefinition[];
  /** The formats that the source itself asks for. */
  readonly formats?: readonly Format[];
  readonly wire?: Wire;
  /** A storage that the source itself names. It wins over the command's. */
  readonly storage?: Storage;
  /** JSON and YAML are read by name and by code, whichever they are written by. */
  readonly nameOrCode?: boolean;
  /** Its codes are bits, which the wire holds sums of. */
  readonly flags?: boolean;
  /** Names and ranges of codes that no member may ever have. */
  readonly reservedNames?: readonly string[];
  readonly reservedCodes?: readonly (readonly number[])[];
}

/** A definition that is to be generated. */
export interface ChosenEnum extends EnumDefinition {
  readonly source: { readonly kind: SourceKind; readonly places: readonly string[] };
  /** Its entry in the config file says `flags`, so that they are no guess. */
  readonly asksForFlags?: boolean;
  /** Words that tell the user to give its entry these fields. */
  advice?(fields: string): string;
}

/** Whether a member can be in a set of bit flags. */
export function isFlag({ code = 0, invalid }: MemberDefinition): boolean {
  return !invalid && code > 0 && (BigInt(code) & BigInt(code - 1)) === 0n;
}

/** What `format` holds. Where the source says nothing of XML or BSON, they hold codes if its JSON does. */
export function wireIn({ wire }: EnumDefinition, format: Format): Wire[Format] {
  const followsJson = (format === "xml" || format === "bson") && wire?.json === "code";
  return wire?.[format] ?? (followsJson ? "code" : undefined);
}
