import type { RowProgress } from "@enumkit/sql";

const WIDTH = 30;

/** Redraws one line on a terminal. Anywhere else it prints only the full bar. */
export function showProgress({ done, total, millisecondsLeft }: RowProgress): void {
  const filled = total === 0 ? WIDTH : Math.floor((WIDTH * done) / total);
  const left = millisecondsLeft ? `, ${Math.ceil(millisecondsLeft / 1000)} s left` : "";
  const line = `  [${"#".repeat(filled).padEnd(WIDTH)}] ${done} of ${total} rows${left}`;
  if (process.stdout.isTTY) process.stdout.write(`${line}\x1b[K\r`);
  else if (done === total) console.log(line);
}
