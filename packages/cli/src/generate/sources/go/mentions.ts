/** A pattern for an identifier that is not part of a longer one. It needs the `u` flag. */
export function wholeWord(name: string): string {
  return `(?<![\\p{L}\\p{N}_])${name}(?![\\p{L}\\p{N}_])`;
}

export function mentions(text: string, name: string): boolean {
  return text.includes(name) && new RegExp(wholeWord(name), "u").test(text);
}
