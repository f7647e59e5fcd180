import { definitionError } from "../errors/definition-error.js";
import { quote } from "../errors/quote.js";
import type { Entry, EntryInput, Value } from "./entry.js";
import { keyOf } from "./key-of.js";

/** A list of names and entries, as entries. Anything else has no members. */
export function toInputs(members: readonly (string | EntryInput)[]): EntryInput[] {
  return (Array.isArray(members) ? members : []).map((item) => (typeof item === "string" ? { name: item } : item));
}

/**
 * Fills in the defaults of each declared member. `valueAt` gives the values of an enum that has its own, and the
 * default codes follow `lastCode`.
 */
export function toEntries(
  enumName: string,
  inputs: readonly EntryInput[],
  valueAt?: readonly Value[],
  lastCode = 0,
): Entry[] {
  let code = lastCode;
  return inputs.map((input, index) => {
    const name = input?.name;
    code = input?.code ?? code + 1;
    if (typeof name !== "string" || !Number.isSafeInteger(code)) {
      throw definitionError(enumName, `${quote(name)} needs a string as its name and a safe integer as its code`);
    }
    return {
      key: input.key ?? keyOf(name),
      value: valueAt?.[index] ?? name,
      name,
      code,
      explicitCode: code === input.code,
      aliases: copyOf(input.aliases),
      aliasKeys: copyOf(input.aliasKeys),
      data: input.data,
      description: input.description,
      deprecated: input.deprecated ?? false,
      default: !!input.default,
      invalid: !!input.invalid,
    };
  });
}

const NONE: readonly string[] = [];

/** Most members have no aliases, and share one empty list. `concat` keeps a lone string from JavaScript whole. */
const copyOf = (names: readonly string[] | undefined): readonly string[] => (names == null ? NONE : NONE.concat(names));
