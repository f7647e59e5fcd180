import { definitionError } from "../errors/definition-error.js";
import { quote } from "../errors/quote.js";
import { buildEnum } from "../model/build-enum.js";
import { type CaseStyle, changeCase } from "../model/change-case.js";
import type { Entry, RetypedEntry } from "../model/entry.js";
import type { AnyEnum, EntryOf, EnumInfo, EnumWithConstants, UnknownOf } from "../model/enum.js";
import { enumInfo } from "../model/enum-info.js";
import { buildOpen } from "./open.js";

type Respelled<E extends Entry> = E extends unknown ? RetypedEntry<E, E["value"], string> : never;

/** What `withCase` returns. */
export type CasedEnum<E extends AnyEnum> = EnumWithConstants<Respelled<EntryOf<E>>, UnknownOf<E>>;

/**
 * The same members with their names and aliases in another style, for a format that spells them differently.
 * @example withCase(ProxyProtocol, "upper_snake").nameOf(ProxyProtocol.V2Ssl) // "V2_SSL"
 * @throws EnumError `invalid_definition` when two names become one.
 */
export function withCase<E extends AnyEnum>(e: E, style: CaseStyle): CasedEnum<E> {
  const view = { kind: "withCase", of: e, style: typeof style === "string" ? style : "custom" } as const;
  const info: EnumInfo = { ...enumInfo(e), view };
  const owners = new Map<string, Entry>();
  const entries = e.entries.map((entry): Entry => {
    const spellings = new Set([entry.name, ...entry.aliases].map((spelling) => changeCase(spelling, style)));
    for (const spelling of spellings) {
      const owner = owners.get(spelling);
      if (typeof spelling !== "string") throw definitionError(e.name, `the case function returned ${quote(spelling)}`);
      if (owner) {
        const sides = `${quote(owner.name)} and ${quote(entry.name)}`;
        throw definitionError(e.name, `${sides} would both be spelled ${quote(spelling)}. Use another case style`);
      }
      owners.set(spelling, entry);
    }
    const [name = "", ...aliases] = spellings;
    return { ...entry, name, aliases };
  });
  // Only the compiler knows the members' types.
  return (info.open ? buildOpen : buildEnum)(e.name, entries, info) as never;
}
