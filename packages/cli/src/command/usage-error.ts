import { EnumError } from "@enumkit/core";
import { quote, suggest } from "@enumkit/core/adapter";

/** The command line is wrong. It is printed with a pointer to the help, and the exit code is 2. */
export function usageError(message: string): EnumError {
  return new EnumError("usage", message);
}

/** ` Did you mean "x"?` when a candidate is close to the input, else nothing. */
export function didYouMean(input: string, candidates: Iterable<string>): string {
  const near = suggest(input, candidates);
  return near === undefined ? "" : ` Did you mean ${quote(near)}?`;
}
