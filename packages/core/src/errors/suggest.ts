/**
 * The candidate that `input` is most likely a typo of, if any is close. Letter case costs nothing, and two swapped
 * letters cost one edit.
 * @example suggest("htps", ["tcp", "http", "https"]) // "https"
 */
export function suggest(input: string, candidates: Iterable<string>): string | undefined {
  return suggester(candidates)(input);
}

/** `suggest` for many inputs and one list. */
export function suggester(candidates: Iterable<string>): (input: string) => string | undefined {
  const words = Array.from(candidates, toWord);
  const closest = (typed: Word, edits: number): string | undefined => {
    let best: string | undefined;
    let limit = Math.min(typed.text.length / 3, edits) + 0.5;
    for (const { source, text, letters } of words) {
      // Each typed letter that the word lacks takes an edit, which rules out most words at a glance.
      if (countBits(typed.letters & ~letters) >= limit) continue;
      const cost = distance(typed.text, text, 0, 0, 0, limit);
      if (cost < limit) {
        best = source;
        limit = cost;
      }
    }
    return best;
  };
  return (input) => {
    const typed = toWord(input.slice(0, 99).trim());
    // Most typos are one edit away, and that search is far shorter.
    return closest(typed, 1) ?? closest(typed, 3);
  };
}

interface Word {
  readonly source: string;
  /** In lower case. */
  readonly text: string;
  /** A bit for each letter that it has. Letters that share a bit only let more words through. */
  readonly letters: number;
}

function toWord(source: string): Word {
  const text = source.toLowerCase();
  let letters = 0;
  for (let at = 0; at < text.length; at++) letters |= 1 << text.charCodeAt(at);
  return { source, text, letters };
}

const countBits = (bits: number): number => bits && 1 + countBits(bits & (bits - 1));

/**
 * The edit distance of `a` from `i` on and `b` from `j` on, added to `cost`. The search stops at `limit`, so it tries
 * about a hundred ways at most. A dropped letter costs a little less than a wrong one, as it is the likelier typo.
 */
function distance(a: string, b: string, i: number, j: number, cost: number, limit: number): number {
  if (cost >= limit) return cost;
  if (a[i] === b[j]) return a[i] ? distance(a, b, i + 1, j + 1, cost, limit) : cost;
  const wrong = a[i] === b[j + 1] && a[i + 1] === b[j] ? 2 : 1;
  return Math.min(
    distance(a, b, i, j + 1, cost + 0.9, limit),
    distance(a, b, i + 1, j, cost + 1, limit),
    distance(a, b, i + wrong, j + wrong, cost + 1, limit),
  );
}
