import { kyselyVersion } from "@enumkit/test-databases";
import fc from "fast-check";
import type { Members } from "./workbench.js";

// Few enough that swaps, chains and reused names and codes come up by themselves.
const NAMES = ["a", "b", "c", "d", "A", "it's", "2", "é😀\\", "~0"];
const CODES = [0, 1, 2, 3, 4, 5, 6, -1, 100];

const fate = fc.record({
  kind: fc.constantFrom("keep", "keep", "keep", "keep", "rename", "rename", "recode", "remap", "null", "drop"),
  pick: fc.nat(99),
});

export const wish = fc.record({
  fates: fc.array(fate, { minLength: NAMES.length, maxLength: NAMES.length }),
  additions: fc.array(fc.nat(99), { maxLength: 2 }),
  reversed: fc.constantFrom(false, false, false, true),
  inTransaction: fc.boolean(),
});

/** Sequences of changes, in a form that fits whichever members the enum has by then. */
export const wishes = fc.array(wish, { minLength: 4, maxLength: 6 });

export interface Change {
  to: Members;
  rename: Record<string, string>;
  remap: Record<string, string | null>;
  /** Removed with no `remap`. */
  dropped: string[];
}

type Wish = typeof wish extends fc.Arbitrary<infer T> ? T : never;

export function changeOf(from: Members, { fates, additions, reversed }: Wish): Change {
  const leaving = ["remap", "null", "drop"];
  const all = from.map((member, index) => ({ ...member, ...fates[index]! }));
  if (all.every(({ kind }) => leaving.includes(kind))) all[0]!.kind = "keep";
  const staying = all.filter(({ kind }) => !leaving.includes(kind));
  const gone = all.filter(({ kind }) => leaving.includes(kind));

  const names = NAMES.filter((name) => !staying.some((each) => each.kind !== "rename" && each.name === name));
  const codes = CODES.filter((code) => !staying.some((each) => each.kind !== "recode" && each.code === code));
  const take = <T>(free: T[], pick: number): T => free.splice(pick % free.length, 1)[0]!;
  const rename: Change["rename"] = {};
  const to = staying.map(({ name, code, kind, pick }) => {
    if (kind === "rename") rename[name] = take(names, pick);
    return { name: rename[name] ?? name, code: kind === "recode" ? take(codes, pick) : code };
  });
  // To add a name that the same change removes is to keep it.
  const fresh = names.filter((name) => !gone.some((each) => each.name === name));
  for (const pick of additions.slice(0, fresh.length)) {
    to.splice(pick % (to.length + 1), 0, { name: take(fresh, pick), code: take(codes, pick) });
  }
  if (reversed) to.reverse();

  const remapped = gone.filter(({ kind }) => kind !== "drop");
  return {
    to,
    rename,
    remap: Object.fromEntries(
      remapped.map(({ name, kind, pick }) => [name, kind === "null" ? null : to[pick % to.length]!.name]),
    ),
    dropped: gone.filter(({ kind }) => kind === "drop").map(({ name }) => name),
  };
}

/** `.ci/run` sets these, for more runs from other seeds. */
export const randomRuns = (byDefault: number) => ({
  seed: Number(process.env.SEED ?? 0) + (kyselyVersion === "0.29" ? 29 : 28),
  numRuns: byDefault * Number(process.env.RANDOM_RUNS_FACTOR ?? 1),
  endOnFailure: true,
});
