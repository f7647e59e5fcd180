// Before Node 21, `JSON.parse` and `JSON.stringify` have no access to a number's digits. So a long integer crosses
// them as a string that starts with a mark, which is random so that no real string has it.
const newMark = (): string => Math.random().toString(36).replace(".", "~");

/** Parses valid JSON, with each integer beyond 2^53 as a bigint. One too long even for a float stays `Infinity`. */
export function parseWithBigints(text: string): unknown {
  const mark = newMark();
  let inString = false;
  let scanned = 0;
  const marked = text.replace(/(?<![\d.e+-])-?\d{16,309}(?![\d.e])/gi, (digits, offset: number) => {
    for (; scanned < offset; scanned++) {
      if (text[scanned] === '"') inString = !inString;
      else if (text[scanned] === "\\") scanned++;
    }
    return inString || Number.isSafeInteger(Number(digits)) ? digits : `"${mark}${digits}"`;
  });
  const root = { data: JSON.parse(marked) };
  // A list and not recursion, as the depth has not been checked yet.
  const holders: Record<string, unknown>[] = [root];
  for (const holder of holders) {
    for (const key of Array.isArray(holder) ? holder.keys() : Object.keys(holder)) {
      const value = holder[key];
      if (typeof value === "string" && value.startsWith(mark)) holder[key] = BigInt(value.slice(mark.length));
      else if (typeof value === "object" && value) holders.push(value as typeof holder);
    }
  }
  return root.data;
}

/** `JSON.stringify`, with each bigint as its digits. */
export function stringifyWithBigints(data: unknown, indent: number | string | undefined): string | undefined {
  try {
    // Several times faster than with a replacer, and few documents hold a bigint.
    return JSON.stringify(data, undefined, indent);
  } catch {
    const mark = newMark();
    const marked = JSON.stringify(data, (_, value) => (typeof value === "bigint" ? mark + value : value), indent);
    return marked.replace(new RegExp(`"${mark}(-?\\d+)"`, "g"), "$1");
  }
}
