import type { AnyEnum, ValidEntryOf } from "../model/enum.js";
import { entriesOf } from "../model/enum-info.js";

/** What `toObject` returns. */
export type EnumObject<E extends AnyEnum> = { readonly [Each in ValidEntryOf<E> as Each["key"]]: Each["value"] };

/**
 * The valid members by key, each once, with no methods: for `Object.values`, and for a library that expects a
 * TypeScript `enum`, as `z.enum`, `@IsEnum` and TypeORM do.
 * @example toObject(Mode) // { Nat: "nat", Route: "route" }
 * @throws EnumError `invalid_definition` when given something that is not an enum.
 */
export function toObject<E extends AnyEnum>(e: E): EnumObject<E> {
  const object = {};
  for (const { key, aliasKeys, value } of entriesOf(e).filter((entry) => !entry.invalid)) {
    Object.defineProperty(object, key, { value, enumerable: true });
    // The compiler cannot tell which of a TypeScript enum's two keys for one value comes first, so each must work.
    for (const alias of aliasKeys) Object.defineProperty(object, alias, { value });
  }
  // Only the compiler knows the keys.
  return Object.freeze(object) as never;
}
