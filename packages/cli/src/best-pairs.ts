/** Takes the heaviest candidates first, and each side once. */
export function bestPairs<Left, Right>(candidates: { left: Left; right: Right; weight: number }[]): Map<Left, Right> {
  const pairs = new Map<Left, Right>();
  const taken = new Set<Right>();
  for (const { left, right } of candidates.sort((a, b) => b.weight - a.weight)) {
    if (pairs.has(left) || taken.has(right)) continue;
    pairs.set(left, right);
    taken.add(right);
  }
  return pairs;
}
