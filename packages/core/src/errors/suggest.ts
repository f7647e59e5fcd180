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
    const cost = distance(typed, candidate.toLowerCase(), 0, bestCost);
    if (cost < bestCost) {
      best = candidate;
      bestCost = cost;
    }
  }
  return best;
}

/**
 * Edit distance, added to `cost`. The search stops at `limit`, so it tries about a hundred ways at most.
 * A dropped letter costs a little less than a wrong one, as it is the likelier typo.
 */
function distance(a: string, b: string, cost: number, limit: number): number {
  const skip = (i: number, j: number, price = 1): number => distance(a.slice(i), b.slice(j), cost + price, limit);
  if (a === b || cost >= limit) return cost;
  if (a[0] === b[0]) return skip(1, 1, 0);
  return Math.min(skip(0, 1, 0.9), skip(1, 0), a[0] === b[1] && a[1] === b[0] ? skip(2, 2) : skip(1, 1));
}
