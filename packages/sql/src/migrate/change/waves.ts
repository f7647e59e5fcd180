import type { Stored } from "../../dialects/sql-dialect.js";
import type { Transition } from "./transition.js";
import type { Moves } from "./value-mapping.js";

/** Moves in groups that can run one after the other. */
export interface Waves {
  readonly waves: readonly Moves[];
  /** The value that rows hold between two waves, if members trade places. */
  readonly spare: Stored | undefined;
}

/**
 * Orders moves so that none goes to a value which has yet to move. That keeps chains right, and no two rows meet in
 * a unique index on the way. A cycle is broken by parking one of its values on a spare one.
 */
export function wavesOf({
  moves,
  members,
  removed,
  set,
}: Pick<Transition, "moves" | "members" | "removed" | "set">): Waves {
  if (set) return { waves: moves.size > 0 ? [moves] : [], spare: undefined };
  const pending = new Map(moves);
  const waves: Moves[] = [];
  let spare: Stored | undefined;
  while (pending.size > 0) {
    const wave = new Map([...pending].filter(([, target]) => target === null || !pending.has(target)));
    if (wave.size === 0) {
      const [old, target] = [...pending][0] as [Stored, Stored];
      spare ??= unused(typeof old === "number", new Set([...members, ...removed, ...moves.keys()]));
      wave.set(old, spare);
      pending.set(spare, target);
    }
    for (const old of wave.keys()) pending.delete(old);
    waves.push(wave);
  }
  return { waves, spare };
}

/** `value` after `moves`, as an expression. */
export function movedSql(value: string, moves: Moves, literal: (value: Stored) => string, otherwise = value): string {
  const arms = [...moves].map(([old, to]) => `when ${literal(old)} then ${to === null ? "null" : literal(to)}`);
  return arms.length === 0 ? otherwise : `case ${value} ${arms.join(" ")} else ${otherwise} end`;
}

/** Short, and small, so that it fits the column. */
function unused(integer: boolean, used: ReadonlySet<Stored>): Stored {
  for (let count = 0; ; count++) {
    const value = integer ? count : `~${count}`;
    if (!used.has(value)) return value;
  }
}
