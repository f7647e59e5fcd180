/** `text` takes the place of what is from `start` up to `end`. */
export interface Patch {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The text from `from` to `to`, patched. Insertions at one offset keep their order. */
export function applyPatches(text: string, patches: readonly Patch[], from = 0, to: number = text.length): string {
  const pieces: string[] = [];
  let done = from;
  for (const patch of [...patches].sort((a, b) => a.start - b.start || a.end - b.end)) {
    pieces.push(text.slice(done, patch.start), patch.text);
    done = Math.max(done, patch.end);
  }
  return pieces.join("") + text.slice(done, to);
}

/** The offset of the line break that ends the line at `offset`, or of the end of the text. */
export function lineEnd(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && text[end] !== "\n" && text[end] !== "\r") end++;
  return end;
}

/** Whether nothing but a byte-order mark is on the line before `offset`. */
export function startsLine(text: string, offset: number): boolean {
  const start = text[offset - 1] === "\ufeff" ? offset - 1 : offset;
  return start <= 0 || text[start - 1] === "\n" || text[start - 1] === "\r";
}

/** What is on the line before `offset`. */
export function leadOf(text: string, offset: number): string {
  let start = offset;
  while (!startsLine(text, start)) start--;
  return text.slice(start, offset);
}

/** The line break that the text uses around `offset`. */
export function lineBreakAt(text: string, offset: number): string {
  const end = lineEnd(text, offset);
  const at = end < text.length ? end : offset - leadOf(text, offset).length - 1;
  if (text[at] === "\r") return text[at + 1] === "\n" ? "\r\n" : "\r";
  return text[at - 1] === "\r" ? "\r\n" : "\n";
}
