import { suggest } from "@enumkit/core/adapter";

/** What is left of a name that is the same in camel case and in snake case. */
export function lettersOf(name: string): string {
  return name.replaceAll("_", "").toLowerCase();
}

/** Whether `mapped` is the code's spelling of the database's `actual`, as under CamelCasePlugin. */
export function isCamelCaseOf(mapped: string, actual: string): boolean {
  return /[\p{Ll}\d]\p{Lu}/u.test(mapped) && actual.includes("_") && lettersOf(mapped) === lettersOf(actual);
}

/** Whether one of two names may be a slip for the other: a typo, another style, or a plural. */
export function isNearMiss(a: string, b: string): boolean {
  const stem = (name: string): string => lettersOf(name).replace(/(ies|es|s|y|e)$/, "");
  return stem(a) === stem(b) || suggest(a, [b]) !== undefined;
}
