/**
 * A name for a new migration, without its extension, that sorts after every earlier one: Kysely runs migrations in
 * the order of their names, and refuses one that sorts before one that has run. It follows the last name's numbering,
 * so that the next migration from another tool sorts after it in turn.
 */
export function migrationName(earlier: readonly string[], title: string, now: Date): string {
  // Kysely sorts the files by code unit, and the ones that have run by locale.
  const isLast = (name: string): boolean => earlier.every((other) => name > other && name.localeCompare(other) > 0);
  const last = earlier.toSorted().at(-1) ?? "";
  const [, lead = "", number = "", separator = "_"] =
    /^(\D*)(\d{4}-\d\d-\d\d(?:[T_ -]\d\d(?:-?\d\d){1,2})?|\d+)([_.-])?/.exec(last) ?? [];
  const stamp = now.toISOString().replace(/\D/g, "");
  const candidates = number
    ? [clockLike(number, stamp, now), following(number)].flatMap((next) =>
        next ? `${lead}${next}${separator}${title}` : [],
      )
    : [`${stamp.slice(0, 14)}_${title}`];
  // A name that extends another sorts after it.
  const extensions = [last, earlier.toSorted((a, b) => a.localeCompare(b)).at(-1)].map((name) => `${name}_${title}`);
  return [...candidates, ...extensions].find(isLast) ?? `${last}_${title}`;
}

/** The present time in the form of `number`, if that is a time. */
function clockLike(number: string, stamp: string, now: Date): string | undefined {
  const digits = number.replace(/\D/g, "");
  if (/^20\d\d(0[1-9]|1[0-2])[0-3]\d/.test(digits) && digits.length <= stamp.length) return withDigits(number, stamp);
  if (/^1(\d{9}|\d{12})$/.test(number)) return String(now.getTime()).slice(0, number.length);
  return undefined;
}

/** One more than `number`, in as many digits. */
function following(number: string): string | undefined {
  const digits = number.replace(/\D/g, "");
  const next = String(BigInt(digits) + 1n).padStart(digits.length, "0");
  return next.length === digits.length ? withDigits(number, next) : undefined;
}

function withDigits(form: string, digits: string): string {
  let index = 0;
  return form.replace(/\d/g, () => digits.charAt(index++));
}
