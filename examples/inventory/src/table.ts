import { printable } from "@enumkit/core";

/** A title over rows in aligned columns. */
export function section(title: string, rows: readonly Readonly<Record<string, string>>[]): string {
  if (!rows[0]) return `${title}\n  (none)`;
  const head = Object.keys(rows[0]).map((key) => key.toUpperCase());
  const lines = [head, ...rows.map((row) => Object.values(row).map((cell) => printable(cell)))];
  const widths = head.map((_, column) => lines.reduce((most, line) => Math.max(most, line[column]?.length ?? 0), 0));
  const drawn = lines.map((line) => `  ${line.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ")}`);
  return [title, ...drawn.map((line) => line.trimEnd())].join("\n");
}
