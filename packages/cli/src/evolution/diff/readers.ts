import { type LockedEnum, type LockedMember, liveNames, spellingsIn } from "../lock/enum-lock.js";

type Reader = (name: string) => LockedMember | undefined;

/** The member that a stored name reads as, in an enum or in one of its views. */
export function readerOf(e: LockedEnum, style?: string): Reader {
  return foldingReader(e, style, (name) => (e.ignoreCase ? name.toLowerCase() : name));
}

/** The same for YAML and text, which also take a name in another letter case, or with space around it. */
export function lenientReaderOf(e: LockedEnum, style?: string): Reader {
  return foldingReader(e, style, (name) => name.trim().toLowerCase().normalize());
}

function foldingReader(e: LockedEnum, style: string | undefined, fold: (name: string) => string): Reader {
  const table = new Map<string, LockedMember | undefined>();
  for (const member of e.members) {
    for (const name of liveNames(spellingsIn(member, style)).map(fold)) {
      const isAmbiguous = table.has(name) && table.get(name) !== member;
      table.set(name, isAmbiguous ? undefined : member);
    }
  }
  return (name) => table.get(fold(name));
}
