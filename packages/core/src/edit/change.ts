/** What to do to one value of a document. `value` is all that is to be there, for where it cannot be done in parts. */
export type Change = { readonly kind: "replace"; readonly value: unknown } | ObjectChange | ListChange;

/** The keys that are there already are spelled as the document spells them. */
export interface ObjectChange {
  readonly kind: "object";
  readonly value: unknown;
  readonly changed: ReadonlyMap<string, Change>;
  readonly removed: ReadonlySet<string>;
  /** The new key of each entry that keeps its value. */
  readonly renamed: ReadonlyMap<string, string>;
  readonly added: ReadonlyMap<string, unknown>;
}

export interface ListChange {
  readonly kind: "list";
  readonly value: unknown;
  /** The new list: the index of an item that stays, or a new item. */
  readonly items: readonly (number | { readonly value: unknown })[];
  /** By the index that the item has in the document. */
  readonly changed: ReadonlyMap<number, Change>;
}
