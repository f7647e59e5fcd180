/** Decodes a value. `child` gives the decoder of what is under a key, or of an array's elements. */
export interface Decoder {
  decode(stored: unknown): unknown;
  child?(key: string | undefined): Decoder | undefined;
}

interface Level {
  readonly decoder: Decoder | undefined;
  readonly isObject: boolean;
  key: string | undefined;
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{},]|[^\s"[\]{},:]+/g;

/**
 * Decodes the members in JSON text, which SQLite and MariaDB return unparsed, and keeps every other character.
 * Parsing and printing it would round large numbers.
 */
export function decodeJsonText(text: string, root: Decoder): string {
  const levels: Level[] = [];
  return text.replace(TOKEN, (token) => {
    const level = levels.at(-1);
    if (token === "]" || token === "}") levels.pop();
    else if (level && token === ",") level.key = undefined;
    else if (level?.isObject && level.key === undefined) level.key = JSON.parse(token);
    else {
      const decoder = level ? level.decoder?.child?.(level.key) : root;
      if (token === "[" || token === "{") levels.push({ decoder, isObject: token === "{", key: undefined });
      else if (decoder) return JSON.stringify(decoder.decode(JSON.parse(token)));
    }
    return token;
  });
}
