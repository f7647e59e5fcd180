/** Go changes case one letter at a time, so `ß` stays, where JavaScript would write `SS`. */
export function toUpper(text: string): string {
  return text.replace(/./gsu, (char) => ([...char.toUpperCase()].length === 1 ? char.toUpperCase() : char));
}

export function toLower(text: string): string {
  return text.replace(/./gsu, (char) => [...char.toLowerCase()][0] ?? char);
}

/** `strings.Title`: a word starts after a space, and after any ASCII that is not a letter, a digit or `_`. */
export function title(text: string): string {
  return text.replace(/(?<=^|\s|[^\w\u{80}-\u{10ffff}])./gu, toUpper);
}

export function changeFirst(text: string, change: (letter: string) => string): string {
  return text.replace(/^./su, change);
}

export function trimPrefix(text: string, prefix = ""): string {
  return text.startsWith(prefix) ? text.slice(prefix.length) : text;
}

export type CaseRules = ReadonlyMap<string, (name: string) => string>;
