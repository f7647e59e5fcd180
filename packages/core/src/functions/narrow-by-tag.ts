import type { IsWide } from "../model/single.js";

/** What is left of each of `Tag` once it is known to be `M`. The plain name that `tagged` gives a branch stays. */
type Narrowed<Tag, M> = Tag extends M ? Tag : M extends Tag ? (IsWide<Tag> extends true ? M : Tag) : never;

/**
 * The arms of a union whose `Field` may be the member `M`. The compiler finds them itself only for a unit type, which
 * a branded string is not.
 */
export type NarrowByTag<Union, Field extends keyof Union, M> = Union extends unknown
  ? [Narrowed<Union[Field], M>] extends [never]
    ? never
    : [Union[Field]] extends [Narrowed<Union[Field], M>]
      ? Union
      : Union & { readonly [Key in Field]: Narrowed<Union[Field], M> }
  : never;
