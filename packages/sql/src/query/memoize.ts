/** Names may come from a request, so there has to be an end to them. */
const MOST_KEYS = 10_000;

/** Works out what follows from a name or a table once. Queries use the same few again and again. */
export function memoize<Key, T extends object>(compute: (key: Key) => T): (key: Key) => T {
  const results = new Map<Key, T>();
  return (key) => {
    let result = results.get(key);
    if (!result) {
      if (results.size >= MOST_KEYS) results.clear();
      result = compute(key);
      results.set(key, result);
    }
    return result;
  };
}
