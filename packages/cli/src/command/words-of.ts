/** The words of an option that may be repeated, and may list several with commas. */
export function wordsOf(lists: readonly string[]): string[] {
  return lists.flatMap((list) => list.split(",")).flatMap((word) => word.trim() || []);
}
