import { EnumError } from "./enum-error.js";

export function definitionError(enumName: string, problem: string): EnumError {
  return new EnumError("invalid_definition", `Cannot define ${enumName}: ${problem}.`);
}
