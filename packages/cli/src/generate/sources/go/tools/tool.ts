import type { EntryInput } from "@enumkit/core";
import type { Format, Wire } from "../../../definition.js";
import type { Place } from "../../../report.js";
import type { ReadRequest } from "../../candidate.js";
import type { NamingOptions } from "../../naming-options.js";
import type { NamedType } from "../declarations.js";
import type { Flags } from "../directives/flags.js";
import type { GoPackage, TypedConstant } from "../go-package.js";

/** A generator of Go enums, as far as it decides what goes on the wire. */
export interface GoTool {
  readonly name: string;
  /** Its flags that take a value, and those that do not, each parted by spaces. */
  readonly valueFlags: string;
  readonly switches: string;
  /** The names of the types that a directive applies to, among those of `files`. */
  targets(flags: Flags, files: GoPackage["files"]): readonly string[];
  read(job: Job): Draft;
}

/** One type to be read. */
export interface Job extends ReadRequest {
  readonly type: NamedType;
  readonly constants: readonly TypedConstant[];
  readonly pkg: GoPackage;
  readonly flags: Flags;
  /** Where the flags were given. */
  readonly flagsPlace: Place;
  readonly naming: NamingOptions;
}

export interface DraftMember extends Omit<EntryInput, "key" | "code" | "aliasKeys"> {
  readonly identifier: string;
  readonly place: Place;
  readonly value: TypedConstant["evaluated"];
  /** A code that is not the constant's value. */
  readonly code?: bigint;
  /** The tool does not see this constant. It can still be another constant for a member that it sees. */
  readonly unseen?: boolean;
  /** It is declared in another package than its type. */
  readonly isForeign?: boolean;
  /** It comes from a list of the members, and so is one whatever it is called. */
  readonly isListed?: boolean;
  /** It only counts or bounds the members. */
  readonly sentinel?: boolean;
  /** Its name in the `.proto` file. */
  readonly declaredAs?: string;
}

/** What a tool makes of a type, before hand-written methods have their say. */
export interface Draft {
  readonly members: readonly DraftMember[];
  /** What the marshalers that the tool generates write. */
  readonly marshalers: Wire;
  /** The formats that the directive names. */
  readonly formats: readonly Format[];
  /** Whether the tool generates `String()`, so that the members' names are known. */
  readonly writesString: boolean;
  readonly ignoreCase?: boolean;
  /** What the constants start with and their keys should not. */
  readonly prefixes?: readonly string[];
  /** The type's doc comment, less what was meant for the tool. */
  readonly doc?: string;
}

export function byName(formats: readonly Format[]): Wire {
  return Object.fromEntries(formats.map((format) => [format, "name"]));
}
