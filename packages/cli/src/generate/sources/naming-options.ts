import { changeCase } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import type { Place, Report } from "../report.js";

export const CASES = ["snake", "upper_snake", "kebab", "upper_kebab", "camel", "pascal", "lower", "upper"] as const;
export type Case = (typeof CASES)[number];

/** How Go constants are named. Each option stands in for the flag of the same meaning in a directive. */
export interface NamingOptions {
  readonly case?: Case;
  readonly prefix?: string;
  readonly lineComment?: boolean;
}

/** Applies `--prefix` and `--case` for a tool that has no such flags. */
export function respell(name: string, { prefix = "", case: style }: NamingOptions): string {
  const trimmed = name.startsWith(prefix) ? name.slice(prefix.length) : name;
  return style ? changeCase(trimmed, style) : trimmed;
}

/** Warns if the options made other names of those that Go writes. */
export function warnIfRespelled(
  enumName: string,
  written: readonly string[],
  names: readonly string[],
  place: Place,
  report: Report,
): void {
  const index = names.findIndex((name, at) => name !== written[at]);
  if (index < 0) return;
  const fact = `Go writes ${quote(written[index])} where ${enumName} has ${quote(names[index])}`;
  report.warn(place, "wire_mismatch", `${fact}. The generated enum has the names that the options give.`);
}
