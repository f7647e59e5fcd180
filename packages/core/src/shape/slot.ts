import type { AnyEnum } from "../model/enum.js";

/** What a shape expects at one place in a document. A place that the shape does not name has no slot. */
export interface Slot {
  readonly kind: "string" | "number" | "boolean" | "enum" | "code" | "schema" | "list" | "record" | "object";
  readonly nullable?: boolean;
  /** The enum of an `enum` or a `code`, or of a record's keys. */
  readonly enum?: AnyEnum;
  /** The canonical name for a spelling of a name of `enum`. Any other text is returned as it is. */
  readonly canonical?: (text: string) => string;
  /** The keys that an object names. */
  readonly fields?: ReadonlySet<string>;
  /** The slot under an object's key (a string) or a list's index (a number). */
  readonly child?: (step: string | number) => Slot | undefined;
}
