/**
 * The candidate that `input` is most likely a typo of, if any is close. Letter case costs nothing, and two swapped
 * letters cost one edit.
 * @example suggest("htps", ["tcp", "http", "https"]) // "https"
 */
export function suggest(input: string, candidates: Iterable<string>): string | undefined {
  const typed = input.slice(0, 99).trim().toLowerCase();
  let best: string | undefined;
  let bestCost = Math.min(typed.length / 3, 3) + 0.5;
  for (const candidate of candidates) {
    const cost = Math.abs(candidate.length - typed.length) < 4 ? distance(typed, candidate.toLowerCase()) : bestCost;
    if (cost < bestCost) [best, bestCost] = [candidate, cost];
  }
  return best;
}

/** Edit distance. A dropped letter costs a little less than a wrong one, as it is the likelier typo. */
function distance(typed: string, candidate: string): number {
  const width = candidate.length + 1;
  const costs: number[] = [];
  const back = (steps: number): number => costs.at(-steps) as number;
  for (let i = 0; i <= typed.length; i++) {
    for (let j = 0; j < width; j++) {
      const swapped = i > 1 && j > 1 && typed[i - 1] === candidate[j - 2] && typed[i - 2] === candidate[j - 1];
      const replace = swapped ? back(2 * width + 2) + 1 : back(width + 1) + (typed[i - 1] === candidate[j - 1] ? 0 : 1);
      costs.push(i && j ? Math.min(back(1) + 0.9, back(width) + 1, replace) : i + j * 0.9);
    }
  }
  return back(1);
}
