/** The text on each side of an identifier, as far as its line goes. */
export interface Mention {
  readonly before: string;
  readonly after: string;
}

const REACH = 200;

/** Where a text has an identifier. A pattern made for each name would spend longer compiling than a run does parsing. */
export function mentionsOf(name: string, text: string): Mention[] {
  const found: Mention[] = [];
  for (let at = name ? text.indexOf(name) : -1; at >= 0; at = text.indexOf(name, at + name.length)) {
    const end = at + name.length;
    if (/[\p{L}\p{N}_]/u.test(text.charAt(at - 1) + text.charAt(end))) continue;
    const [before, after] = [text.slice(Math.max(0, at - REACH), at), text.slice(end, end + REACH)];
    found.push({ before: before.slice(before.lastIndexOf("\n") + 1), after: after.split("\n", 1)[0] as string });
  }
  return found;
}

export function mentions(text: string, name: string): boolean {
  return mentionsOf(name, text).length > 0;
}
