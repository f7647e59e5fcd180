import type { Value } from "../model/entry.js";
import type { Single } from "../model/single.js";
import type { NarrowByTag } from "./narrow-by-tag.js";

/**
 * `object[field] === member`, in a form that narrows a union of objects both ways, also with branded members.
 * @example if (isTag(event, "kind", Kind.Moved)) event.to; else event.reason;
 */
export function isTag<Union extends object, Field extends keyof Union, M extends Union[Field] & Value>(
  object: Union,
  field: Field,
  member: M & ([Single<M>] extends [never] ? never : unknown),
): object is Extract<NarrowByTag<Union, Field, M>, Union>;
/** With a member that may be one of several, `false` says nothing of the object. */
export function isTag<Union extends object, Field extends keyof Union>(
  object: Union,
  field: Field,
  member: NoInfer<Union[Field]>,
): boolean;
export function isTag<Union>(object: Union, field: keyof Union, member: unknown): boolean {
  return object[field] === member;
}
