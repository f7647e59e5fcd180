/** The text of an object that has a `toString` of its own, as Go's `Stringer`. Anything else is returned as it is. */
export function textOfObject(input: unknown): unknown {
  try {
    const printable = typeof input === "object" && ![{}.toString, [].toString].includes((input as object).toString);
    return printable ? `${input}` : input;
  } catch {
    return input;
  }
}
