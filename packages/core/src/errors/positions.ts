import type { Position } from "./issue.js";

/**
 * A function from an offset in `text` to its line and column. LF, CRLF and CR each end a line.
 * @example const positionAt = positionsIn("a\nbc"); positionAt(3) // { line: 2, column: 2, offset: 3 }
 */
export function positionsIn(text: string): (offset: number) => Position {
  // A byte-order mark takes an offset but no column, as no editor shows it.
  const starts = [text.startsWith("\ufeff") ? 1 : 0];
  let scanned = 0;
  return (offset) => {
    for (const end = Math.min(offset, text.length); scanned < end; scanned++) {
      const unit = text.charCodeAt(scanned);
      if (unit === 10 || (unit === 13 && text.charCodeAt(scanned + 1) !== 10)) starts.push(scanned + 1);
    }
    let low = 0;
    for (let high = starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: Math.max(offset - (starts[low] as number), 0) + 1, offset };
  };
}
