import { type AnyEnum, EnumError } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import type { TextOptions } from "./text-options.js";

/** How the empty name is written in a list, where bare nothing would be an empty list or a stray separator. */
const EMPTY_NAME = '""';

/** Lists as one line of text. */
export interface ListSyntax {
  /** The items. One that is missing, as after a trailing separator, is a value that the item's shape refuses. */
  split(text: string): (string | undefined)[];
  /** @throws EnumError `not_reversible` when the text would read back as other items. */
  join(items: readonly string[]): string;
}

/**
 * The syntax of lists of `e`'s names, or of other items.
 * @throws EnumError `invalid_option` when a name or an alias holds the separator.
 */
export function listSyntax(e: AnyEnum | undefined, { separator = ", ", exact }: TextOptions): ListSyntax {
  if (typeof separator !== "string" || !separator) {
    throw new EnumError("invalid_option", `The separator must be some text, but it is ${quote(separator)}.`);
  }
  const mark = separator.trim() || separator;
  const spellings = new Set(e?.entries.flatMap((entry) => (entry.invalid ? [] : [entry.name, ...entry.aliases])));
  for (const spelling of spellings) {
    if (spelling.includes(mark)) {
      const message = `The name ${quote(spelling)} of ${e?.name} holds the list separator ${quote(mark)}. Choose another separator.`;
      throw new EnumError("invalid_option", message);
    }
  }

  const missing = e && !e.safeParse("").ok ? "" : undefined;
  const itemOf = (part: string): string | undefined => {
    const item = exact || (part && spellings.has(part)) ? part : part.trim();
    return item === EMPTY_NAME && !spellings.has(item) ? "" : item || undefined;
  };
  const split = (text: string): (string | undefined)[] => {
    const parts = text.split(separator).flatMap((part) => (exact ? [part] : part.split(mark)));
    const items = parts.map(itemOf);
    if (items.length === 1 && items[0] === undefined) return [];
    // Several spaces or line ends in a row are one separator.
    return exact || mark.trim() ? items.map((item) => item ?? missing) : items.filter((item) => item !== undefined);
  };
  return {
    split,
    join(items) {
      const text = items.map((item) => item || EMPTY_NAME).join(separator);
      const back = split(text);
      const lost = items.find((item, index) => back[index] !== item);
      if (lost === undefined) return text;
      const message = `${quote(lost)} would not read back from a list with the separator ${quote(separator)}.`;
      throw new EnumError("not_reversible", message);
    },
  };
}
