import { changeCase } from "@enumkit/core";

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
