import type { Value } from "../model/entry.js";
import type { AnyEnum } from "../model/enum.js";
import { enumInfo } from "../model/enum-info.js";

/** Which other spellings of a name are read. An exact match always wins, and an ambiguous one is refused. */
export interface NameOptions {
  /** Another letter case, space around the name, and decomposed accents: for what people type. */
  readonly lenient?: boolean;
  /** Decomposed accents alone, which look the same as composed ones. */
  readonly unicode?: boolean;
  /** A name inside literal double quotes, as goenums 0.5 writes it. */
  readonly quoted?: boolean;
}

type Reader = (input: unknown) => Value | undefined;

/** A function from a name to its member, or to `undefined`. It never builds an error. */
export function nameReader(e: AnyEnum, { lenient, unicode, quoted }: NameOptions = {}): Reader {
  const { open, ignoreCase } = enumInfo(e);
  const exact = spellingTable(e, (text) => text);
  const folds: ((text: string) => string)[] = [];
  if (ignoreCase) folds.push((text) => text.toLowerCase());
  if (lenient || unicode) folds.push((text) => text.normalize());
  if (lenient) folds.push((text) => text.trim().normalize());
  if (lenient || (unicode && ignoreCase))
    folds.push((text) => (lenient ? text.trim() : text).toLowerCase().normalize());
  const tables = folds.map((fold) => ({ fold, table: spellingTable(e, fold) }));
  // Normalizing a long run of combining marks takes quadratic time, and nothing this long can be a name.
  const longest = [...exact.keys()].reduce((most, text) => Math.max(most, text.length), 0) * 4 + 8;

  /** A member, `null` for an invalid member or an ambiguous spelling, or `undefined` for an unknown one. */
  const find = (text: string): Value | null | undefined => {
    let found = exact.get(text);
    if (found !== undefined || text.trim().length > longest) return found;
    for (const { fold, table } of tables) {
      found = table.get(fold(text));
      if (found !== undefined) break;
    }
    return found;
  };

  return (input) => {
    if (typeof input !== "string") return undefined;
    let found = find(input);
    if (found === undefined && quoted) {
      const text = lenient ? input.trim() : input;
      if (text.length > 1 && text.startsWith('"') && text.endsWith('"')) found = find(text.slice(1, -1));
    }
    return found ?? (open && e.is(input) && !e.values.includes(input) ? input : undefined);
  };
}

function spellingTable(e: AnyEnum, fold: (text: string) => string): Map<string, Value | null> {
  const table = new Map<string, Value | null>();
  for (const { name, aliases, value, invalid } of e.entries) {
    for (const spelling of [name, ...aliases].map(fold)) {
      const ambiguous = table.has(spelling) && table.get(spelling) !== value;
      table.set(spelling, invalid || ambiguous ? null : value);
    }
  }
  return table;
}
