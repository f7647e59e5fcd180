import type { PlainValue } from "../model/define-enum.js";
import type { Value } from "../model/entry.js";
import type { AnyEnum, EntryOf, MemberOf } from "../model/enum.js";
import { findEntry } from "../model/find-entry.js";
import { branchFor, type KeysOf, type MissingKeys, type NoStrayKeys } from "./branches.js";
import type { NarrowByTag } from "./narrow-by-tag.js";

/** A function for any of an enum's keys, which gets the arms that have that tag, and `_` for the rest. */
export type TagHandlers<E extends AnyEnum, Union, Field extends keyof Union> = {
  readonly [Each in EntryOf<E> as Each["key"]]?: (object: NarrowByTag<Union, Field, Each["value"]>) => unknown;
} & { readonly _?: (object: Union) => unknown };

/** The tags that are neither a member of `E` nor a member's plain name, as `tagged` gives. */
type ForeignTags<E extends AnyEnum, Tag, Plain = PlainValue<EntryOf<E>>> =
  Tag extends MemberOf<E> ? never : [Tag] extends [Extract<Plain, Tag>] ? never : Tag;

type OwnTags<E extends AnyEnum, Tag> = [ForeignTags<E, Tag>] extends [never]
  ? unknown
  : { "This field holds something that is not a member of the enum": never };

type Returned<Handler> = Handler extends (object: never) => infer Result ? Result : never;

/**
 * Calls the branch for the member in an object's field, with the object narrowed to the arms that have that tag. A
 * missing key is a compile error unless there is a `_` branch, which an `open` enum must have.
 * @example matchOn(Kind, shape, "kind", { Circle: (circle) => circle.radius, Square: (square) => square.side })
 * @throws EnumError `not_a_member`, or `missing_branch` where the compiler was bypassed.
 */
export function matchOn<
  E extends AnyEnum,
  Union extends object,
  Field extends keyof Union,
  Table extends TagHandlers<E, Union, Field>,
>(
  e: E,
  object: Union,
  field: Field & NoInfer<OwnTags<E, Union[Field]>>,
  handlers: Table &
    NoInfer<Record<MissingKeys<E, KeysOf<Table>>, (object: never) => unknown> & NoStrayKeys<E, keyof Table>>,
): Returned<Table[keyof Table]> {
  // Each handler is typed for the arms that pick it, and `OwnTags` has checked the field.
  const table = handlers as Record<string, (object: Union) => Returned<Table[keyof Table]>>;
  const member = object[field] as Value;
  return branchFor(e, table, member, findEntry(e, member))(object);
}
