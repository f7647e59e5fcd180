import type { EnumSettings } from "../../config/config-shape.js";
import type { SourceKind } from "../../source-record.js";
import type { EnumDefinition } from "../definition.js";
import type { Ladder } from "../naming/distinct.js";
import type { EarlierEnum } from "../output/earlier-enums.js";
import type { Report } from "../report.js";

/** Of two enums that want one name, the one of the lower rank gets it. */
export const RANKS = {
  /** Its source gives it this name and no other. */
  fixedName: 0,
  namedSchema: 1,
  namedComponent: 2,
  inlineSchema: 3,
  goType: 4,
  /** An alias, a generic type, or one whose constants are all in other packages. */
  indirectGoType: 5,
  protoEnum: 6,
} as const;

/** One place where a source declares an enum. It is read only when chosen, so the faults of the others stay out of the way. */
export interface Candidate {
  readonly kind: SourceKind;
  /** Where it is within its source, with no path, so that it outlasts a move: `order.Status`, `Invoice.status`. */
  readonly id: string;
  /** The same with more and more of its path, for where the `id` is not unique. */
  readonly longerIds?: readonly string[];
  /** Absent for what was given on the command line. */
  readonly file: string | undefined;
  /** What the source calls it. */
  readonly sourceName: string;
  /** What it may be called in TypeScript, best first. */
  readonly names: Ladder;
  readonly rank: number;
  /** Candidates of one group declare the same enum, which the first of them names. */
  readonly group?: unknown;
  /** The ids of the places that only refer to it. */
  readonly referrers?: readonly string[];
  /** A schema's values as text, or a Go type's constants. They help to recognise it before it is read. */
  readonly values?: readonly string[];
  /** It lists one value, and so counts only where an enum was generated from it before. */
  readonly isConstant?: boolean;
  /** For a type that protoc generated: the path of the `.proto` file, or `""` if the header does not say. */
  readonly compiledFrom?: string;
  /** `undefined` when the report says why there is none. */
  read(request: ReadRequest): EnumDefinition | undefined;
}

export interface ReadRequest {
  /** The name that it was given. */
  readonly name: string;
  /** Its entry in the config file. */
  readonly settings: EnumSettings;
  /** All the candidates that make up the enum, this one first. */
  readonly candidates: readonly Candidate[];
  /** What the output folder has of it. */
  readonly earlier: EarlierEnum | undefined;
  readonly report: Report;
  /** Words that tell the user to give its entry these fields, such as `skip: true`. */
  advice(fields: string): string;
}
