import type { Entry, RetypedEntry, Value } from "./entry.js";
import type { AnyEnum, EntryOf, EnumWithConstants } from "./enum.js";

type NominalEntry<E extends Entry, Members> = E extends { readonly key: infer Key extends keyof Members }
  ? RetypedEntry<E, Extract<Members[Key], Value>, E["name"]>
  : never;

/**
 * A `defineEnum` enum whose member types come from an ambient `enum`, matched by key. An ambient enum is nominal,
 * narrows in a `switch` and is erased. `enumkit generate` writes this form, but takes the constants from the ambient
 * enum itself, so that they widen in a `let`.
 *
 * @example
 * declare namespace Types { enum Mode { Nat = "nat", Route = "route" } }
 * export type { Types };
 * const definition = defineEnum("Mode", ["nat", "route"]);
 * export const Mode = definition as unknown as NominalEnum<typeof definition, typeof Types.Mode>;
 * export type Mode = Types.Mode;
 */
export type NominalEnum<Definition extends AnyEnum, Members> = EnumWithConstants<
  NominalEntry<EntryOf<Definition>, Members>
>;
