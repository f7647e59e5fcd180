import { fieldOf, matcher, sameData } from "./same-data.js";

/** About how many pairs of items are compared for likeness, so that a long list takes linear time. */
const MOST_PAIRS = 2000;

/** Where an item is looked for first: in its place, and then beside it. */
const NEAR = [0, 1, -1];

interface Match {
  readonly from: number;
  readonly isSame: boolean;
}

/**
 * For each item of a new list, the old item that it continues, or `undefined` for a new one. An item
 * that is matched keeps its comments and spellings.
 */
export function matchItems(before: readonly unknown[], after: readonly unknown[]): (Match | undefined)[] {
  const sources = new Array<number | undefined>(after.length).fill(undefined);
  const free = new Set(before.keys());
  const pair = (from: number, to: number): void => {
    sources[to] = from;
    free.delete(from);
  };
  const unmatched = (): number[] => [...sources.keys()].filter((to) => sources[to] === undefined);

  // Items that are as they were: first those that still follow each other, and then wherever they are.
  let next = 0;
  for (const [to, item] of after.entries()) {
    const from = NEAR.map((step) => next + step).find((each) => free.has(each) && sameData(before[each], item));
    if (from !== undefined) pair(from, to);
    next = (from ?? next) + 1;
  }
  const findSame = matcher(free, (from) => before[from]);
  for (const to of unmatched()) {
    const from = findSame(after[to]);
    if (from !== undefined) pair(from, to);
  }

  const same = new Set(sources);
  for (const { from, to } of likePairs(before, [...free], after, unmatched())) {
    if (free.has(from) && sources[to] === undefined) pair(from, to);
  }

  // An item that has nothing in common with the one in its place has still replaced it.
  for (const to of unmatched()) {
    const previous = to ? sources[to - 1] : -1;
    if (previous !== undefined && free.has(previous + 1)) pair(previous + 1, to);
  }
  return sources.map((from) => (from === undefined ? from : { from, isSame: same.has(from) }));
}

interface Pair {
  readonly from: number;
  readonly to: number;
  readonly likeness: number;
}

/**
 * The pairs that have something in common, the most alike first, and among those the nearest. An item that has both
 * moved and changed must have kept half of itself.
 */
function likePairs(
  before: readonly unknown[],
  froms: readonly number[],
  after: readonly unknown[],
  tos: readonly number[],
): Pair[] {
  const reach = Math.ceil(MOST_PAIRS / (tos.length + 1));
  const pairs: Pair[] = [];
  for (const [rank, to] of tos.entries()) {
    for (let other = Math.max(rank - reach, 0); other <= rank + reach && other < froms.length; other++) {
      const from = froms[other] as number;
      // As many items that are as they were come before each.
      const isInPlace = from - other === to - rank;
      const likeness = likenessOf(before[from], after[to]);
      if (isInPlace ? likeness > 0 : likeness >= 0.5) pairs.push({ from, to, likeness });
    }
  }
  return pairs.sort((a, b) => b.likeness - a.likeness || Math.abs(a.from - a.to) - Math.abs(b.from - b.to));
}

/** The share of its fields or items that `a` has in common with `b`. */
function likenessOf(a: unknown, b: unknown): number {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return 0;
  const keys = Object.keys(a);
  return keys.filter((key) => sameData(fieldOf(a, key), fieldOf(b, key))).length / (keys.length || 1);
}
