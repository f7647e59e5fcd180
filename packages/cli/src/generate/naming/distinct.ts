import { createHash } from "node:crypto";

/** The spellings that a thing may get, best first. The last must be its alone. */
export type Ladder = readonly (() => string)[];

/**
 * Gives each ladder a spelling that no other has. A spelling that two want goes to neither, so the result does not
 * depend on their order, and a newcomer never takes over what meant something else before.
 */
export function distinct(
  ladders: readonly Ladder[],
  taken: Iterable<string> = [],
  fold: (spelling: string) => string = (spelling) => spelling,
): string[] {
  const barred = new Set([...taken].map(fold));
  const climbers = ladders.map((ladder) => ({ ladder, rung: -1, spelling: "" }));
  const holders = new Map<string, (typeof climbers)[number]>();
  for (let waiting = climbers; waiting.length; ) {
    const next: typeof climbers = [];
    for (const climber of waiting) {
      const step = climber.ladder[++climber.rung];
      // Past the last rung are only things that are the same in every way, so their order can tell them apart.
      climber.spelling = step ? step() : `${climber.spelling}_${climbers.indexOf(climber) + 1}`;
      const folded = fold(climber.spelling);
      const holder = holders.get(folded);
      if (holder) {
        holders.delete(folded);
        barred.add(folded);
        next.push(holder);
      }
      if (barred.has(folded)) next.push(climber);
      else holders.set(folded, climber);
    }
    waiting = next;
  }
  return climbers.map(({ spelling }) => spelling);
}

/** Six characters that depend on the text alone, for when nothing readable tells two things apart. */
export function fingerprint(text: string): string {
  return createHash("sha256").update(text, "utf16le").digest("hex").slice(0, 6);
}
