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
  // In a program these are literals, which the engine interns. Property keys are interned too.
  return Object.keys(Object.fromEntries(names.map((name) => [name, true])));
}

/** `count` of `choices` in a fixed random order, as `JSON.parse` gives them: long strings are not interned. */
export function parsedSample<T>(choices: readonly T[], count: number): T[] {
  let seed = 1;
  const picks = Array.from({ length: count }, () => {
    seed = (seed * 48271) % 2147483647;
    return choices[seed % choices.length];
  });
  return JSON.parse(JSON.stringify(picks));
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
