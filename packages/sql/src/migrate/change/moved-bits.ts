import type { Stored } from "../../dialects/sql-dialect.js";
import type { Moves } from "./value-mapping.js";

/** SQL for a mask whose bits move all at once. A bit that moves to NULL is cleared. */
export function movedBits(
  mask: string,
  moves: Moves,
  bitOf: (value: Stored) => bigint = BigInt,
): { readonly moved: string; readonly holdsAny: string } {
  const leaving = [...moves.keys()].reduce((bits, old) => bits | bitOf(old), 0n);
  const arriving = [...moves].flatMap(([old, value]) =>
    value === null ? [] : ` | case when (${mask} & ${bitOf(old)}) <> 0 then ${bitOf(value)} else 0 end`,
  );
  return { moved: `(${mask} - (${mask} & ${leaving}))${arriving.join("")}`, holdsAny: `(${mask} & ${leaving}) <> 0` };
}
