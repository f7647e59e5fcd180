import type { Value } from "../model/entry.js";
import type { AnyEnum, MemberOf } from "../model/enum.js";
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

const same = (text: string): string => text;

/**
 * A function from a name to its member, or to `undefined`. Unlike `nameCodec`, it never builds an error.
 * @example nameReader(Color, { lenient: true })("RED") // Color.Red
 */
export function nameReader<E extends AnyEnum>(
  e: E,
  { lenient, unicode, quoted }: NameOptions = {},
): (input: unknown) => MemberOf<E> | undefined {
  const { open, ignoreCase } = enumInfo(e);
  const exact = spellingTable(e, same);
  const folds: ((text: string) => string)[] = [];
  if (ignoreCase) folds.push((text) => text.toLowerCase());
  if (lenient || unicode) folds.push((text) => text.normalize());
  if (lenient) folds.push((text) => text.trim().normalize());
  if (lenient || (unicode && ignoreCase))
    folds.push((text) => (lenient ? text.trim() : text).toLowerCase().normalize());
  const tables = [{ fold: same, table: exact }, ...folds.map((fold) => ({ fold, table: spellingTable(e, fold) }))];
  // Normalizing a long run of combining marks takes quadratic time, and nothing this long can be a name.
  const longest = [...exact.keys()].reduce((most, text) => Math.max(most, text.length), 0) * 4 + 8;

  const unquote = (input: string): string[] => {
    const text = lenient ? input.trim() : input;
    return quoted && text.length > 1 && text.startsWith('"') && text.endsWith('"') ? [text.slice(1, -1)] : [];
  };

  /** A member, `null` for an invalid or left-out member or an ambiguous spelling, or `undefined` for an unknown one. */
  const find = (input: string): Value | null | undefined => {
    if (input.trim().length > longest) return undefined;
    const texts = [input, ...unquote(input)];
    for (const { fold, table } of tables) {
      for (const text of texts) {
        const found = table.get(fold(text));
        if (found !== undefined) return found;
      }
    }
    return undefined;
  };

  return (input) => {
    if (typeof input !== "string") return undefined;
    return exact.get(input) ?? find(input) ?? (open && e.is(input) && !e.values.includes(input) ? input : undefined);
  };
}

/** The enum that a subset was cut from. With `MB` left out, `MB` must still not pass as another letter case of `Mb`. */
function wholeOf(e: AnyEnum): AnyEnum {
  const { view } = enumInfo(e);
  return view && view.kind !== "withCase" ? wholeOf(view.of) : e;
}

function spellingTable(e: AnyEnum, fold: (text: string) => string): Map<string, Value | null> {
  const table = new Map<string, Value | null>();
  const members = new Set(e.values);
  for (const { name, aliases, value } of wholeOf(e).entries) {
    for (const spelling of [name, ...aliases].map(fold)) {
      const ambiguous = table.has(spelling) && table.get(spelling) !== value;
      table.set(spelling, !members.has(value) || ambiguous ? null : value);
    }
  }
  return table;
}
