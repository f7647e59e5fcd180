import { definitionError } from "../errors/definition-error.js";
import { buildOpen } from "../views/open.js";
import { buildEnum } from "./build-enum.js";
import type { DefinedEnum, NoStrayFields } from "./define-enum.js";
import type { EntryInput, Value } from "./entry.js";
import type { AnyEnum, EntryOf, EnumWithConstants, KnownOf, UnknownOf } from "./enum.js";
import { enumInfo } from "./enum-info.js";
import { toEntries, toInputs } from "./to-entries.js";

/** False where the members are plain literals, which a raw string passes for. */
type IsNominal<M extends Value> = [`${M}`] extends [M] ? false : true;

/** What `extend` returns. */
export type ExtendedEnum<EnumName extends string, E extends AnyEnum, Item> = EnumWithConstants<
  EntryOf<E> | DefinedEnum<EnumName, Item, IsNominal<KnownOf<E>>>["entries"][number],
  UnknownOf<E>
>;

/**
 * A new enum with the members of `e`, and then more. A member of `e` belongs to both, and a new one to this alone.
 * It ignores case, is open, or has plain literals as members, if `e` does.
 * @example const AdminRole = extend("AdminRole", Role, ["owner"]); AdminRole.is(Role.Guest) // true
 * @throws EnumError `invalid_definition` for a second default, or a clash of keys, names or codes.
 */
export function extend<
  const EnumName extends string,
  E extends AnyEnum,
  const Items extends readonly (string | EntryInput)[],
>(name: EnumName, e: E, more: Items & NoInfer<NoStrayFields<Items[number]>>): ExtendedEnum<EnumName, E, Items[number]> {
  const { ignoreCase, open } = enumInfo(e);
  if (!Array.isArray(more)) throw definitionError(name, "its new members must be a list");
  const entries = [...e.entries, ...toEntries(name, toInputs(more), undefined, highestCode(e))];
  // The brand and the constants' names are known only to the compiler.
  return (open ? buildOpen : buildEnum)(name, entries, { ignoreCase }) as never;
}

/** Also of what a subset leaves out, so that a new member does not take a code that is stored for another. */
function highestCode(e: AnyEnum): number {
  const source = enumInfo(e).view?.of;
  return source ? highestCode(source) : e.entries.reduce((highest, { code }) => Math.max(highest, code), 0);
}
