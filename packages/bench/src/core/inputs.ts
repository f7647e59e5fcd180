const STATES = ["creating", "active", "inactive", "deleting", "deleted", "failed", "unavailable", "migrating"];
const SUFFIXES = ["", "_now", "_soon", "_again"];

/** How many enums are alive at once, so that no call site in a library sees only one. */
export const ENUM_COUNT: number = SUFFIXES.length;

/** The names of one of the enums. Their lengths vary, and long lists share prefixes, as real ones do. */
export function namesOf(enumIndex: number, count: number): string[] {
  const names = Array.from({ length: count }, (_, index) => {
    const round = Math.floor(index / STATES.length);
    return `${STATES[index % STATES.length]}${SUFFIXES[enumIndex]}${round ? `_${round}` : ""}`;
  });
  return interned(names);
}

/** In a program names are literals, which the engine interns. The keys of an object are interned too. */
export function interned(names: readonly string[]): string[] {
  const keyed: Record<string, boolean> = Object.create(null);
  for (const name of names) keyed[name] = true;
  return Object.keys(keyed);
}

/** A fixed sequence of random numbers, each below the limit that it is asked with. */
function randomNumbers(): (limit: number) => number {
  let seed = 1;
  return (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
}

/** Values as `JSON.parse` gives them: long strings are not interned. */
const parsed = <T>(values: readonly T[]): T[] => JSON.parse(JSON.stringify(values));

/** `count` of `choices` in a fixed random order. */
export function parsedSample<T>(choices: readonly T[], count: number): T[] {
  const below = randomNumbers();
  return parsed(Array.from({ length: count }, () => choices[below(choices.length)] as T));
}

/** `count` distinct texts that are no name, each made by `change` from a random name. */
function distinctMisses(
  names: readonly string[],
  count: number,
  change: (name: string, below: (limit: number) => number, letter: () => string) => string,
): string[] {
  const below = randomNumbers();
  const letter = (): string => String.fromCharCode(97 + below(26));
  const misses = new Set<string>();
  while (misses.size < count) {
    const text = change(names[below(names.length)] as string, below, letter);
    if (!names.includes(text)) misses.add(text);
  }
  return parsed([...misses]);
}

/** Names with one letter dropped, added or changed, at any place. */
export function typosOf(names: readonly string[], count: number): string[] {
  return distinctMisses(names, count, (name, below, letter) => {
    const at = below(name.length);
    return name.slice(0, at) + (below(2) ? letter() : "") + name.slice(at + below(2));
  });
}

/** Random letters, as many as a name has, so that their length rules out no suggestion. */
export function strangers(names: readonly string[], count: number): string[] {
  return distinctMisses(names, count, (name, _, letter) => Array.from(name, letter).join(""));
}

/**
 * A loop that counts the inputs for which `test` holds, with `subject` and `input` in scope. Each loop is compiled
 * from its own text, as each call in a program is a call site of its own.
 */
export function counter(test: string, subject: unknown): (inputs: readonly unknown[]) => number {
  const body = `return (inputs) => {
    let count = 0;
    for (let i = 0; i < inputs.length; i++) { const input = inputs[i]; if (${test}) count++; }
    return count;
  }; // ${loops++}`;
  return new Function("subject", body)(subject);
}

let loops = 0;
