import { printable, quote } from "@enumkit/core/adapter";
import { didYouMean, usageError } from "../../command/usage-error.js";

/** One `--rename` or `--remap`. */
export interface Hint {
  readonly flag: "rename" | "remap";
  readonly enum: string;
  readonly old: string;
  /** `null` sets the rows to NULL. */
  readonly target: string | null;
}

/** The names that a hint may use, for one enum. */
export interface HintNames {
  readonly old: ReadonlySet<string>;
  readonly current: ReadonlySet<string>;
}

/** Reads `Enum.old=new`. Any name may hold `.` or `=`, so the text is matched against the names that exist. */
export function parseHint(flag: Hint["flag"], text: string, enums: ReadonlyMap<string, HintNames>): Hint {
  const refuse = (problem: string): Error => usageError(`--${flag} ${printable(text, 200)}: ${problem}`);
  if (!/\..*=/s.test(text)) throw refuse("Write it as Enum.old=new.");
  const owners = [...enums].filter(([name]) => text.startsWith(`${name}.`));
  const readings = owners.flatMap(([name, { old, current }]) =>
    [...old]
      .filter((each) => text.startsWith(`${name}.${each}=`))
      .map((each) => ({ name, current, old: each, target: text.slice(`${name}.${each}=`.length) })),
  );
  const hints = readings.flatMap(({ name, current, old, target }): Hint[] => {
    if (current.has(target)) return [{ flag, enum: name, old, target }];
    return flag === "remap" && target === "null" ? [{ flag, enum: name, old, target: null }] : [];
  });
  const [[owner], [reading], [hint]] = [owners, readings, hints];
  if (hints.length > 1) throw refuse("It can be read in more than one way. Write this migration by hand.");
  if (hint) return hint;
  if (reading) {
    const { name, target, current } = reading;
    throw refuse(`${quote(name)} has no valid member ${quote(target)}.${didYouMean(target, current)}`);
  }
  if (owner) {
    const old = text.slice(owner[0].length + 1).split("=", 1)[0] ?? "";
    throw refuse(`No column of ${quote(owner[0])} holds ${quote(old)}.${didYouMean(old, owner[1].old)}`);
  }
  const name = text.split(".", 1)[0] ?? "";
  throw refuse(`No mapped column holds an enum named ${quote(name)}.${didYouMean(name, enums.keys())}`);
}

/** A hint as it is typed, quoted for a shell where it needs that. */
export function hintText({ flag, enum: name, old, target }: Hint): string {
  const text = printable(`${name}.${old}=${target}`, 200);
  return `--${flag} ${/^[\p{L}\p{N}_.=+:@/-]+$/u.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`}`;
}

/** Refuses two hints for one old name, and two renames to one new name. */
export function checkHints(hints: readonly Hint[]): void {
  for (const [index, hint] of hints.entries()) {
    const conflicting = hints
      .slice(0, index)
      .filter((other) => other.enum === hint.enum)
      .find(
        ({ flag, old, target }) =>
          old === hint.old || (flag === "rename" && hint.flag === flag && target === hint.target),
      );
    if (conflicting) throw usageError(`${hintText(conflicting)} and ${hintText(hint)} contradict each other.`);
  }
}
