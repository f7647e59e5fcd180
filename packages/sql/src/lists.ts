/** The items of `list` that `other` lacks. */
export function without<T>(list: readonly T[], other: Iterable<T>): T[] {
  const known = new Set(other);
  return list.filter((item) => !known.has(item));
}

export function sameSet<T>(a: readonly T[], b: readonly T[]): boolean {
  return without(a, b).length === 0 && without(b, a).length === 0;
}

export function startsWith<T>(list: readonly T[], prefix: readonly T[]): boolean {
  return prefix.every((item, index) => item === list[index]);
}

/** Whether the items that both lists have are in the same order in both. */
export function sameOrder<T>(a: readonly T[], b: readonly T[]): boolean {
  return startsWith(without(a, without(a, b)), without(b, without(b, a)));
}

/** As `list.flatMap`, which takes V8 several times as long. For code that runs on every query. */
export function flatMap<T, U>(list: readonly T[], itemsOf: (item: T) => readonly U[]): U[] {
  const all: U[] = [];
  for (let index = 0; index < list.length; index++) {
    for (const item of itemsOf(list[index] as T)) all.push(item);
  }
  return all;
}

/** The items that share a key, in the order in which the keys first occur. */
export function groupsOf<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}
