import { definitionError } from "../errors/definition-error.js";
import { lazyMiss } from "../errors/lazy-miss.js";
import { missError, missIssue, nonMemberError } from "../errors/miss.js";
import { quote } from "../errors/quote.js";
import { deepFreeze } from "./deep-freeze.js";
import type { Entry, Value } from "./entry.js";
import type { AnyEnum, EnumInfo } from "./enum.js";
import { textOfObject } from "./text-of-object.js";

/**
 * Checks the entries and builds every table once. The result is typed by the caller, where the type model meets
 * this one. Every bundle holds this function, so what only a view needs belongs to that view.
 */
export function buildEnum(name: string, entries: readonly Entry[], info: EnumInfo): AnyEnum {
  const valid = entries.filter((entry) => !entry.invalid);
  if (!valid.length) throw definitionError(name, "it needs a valid member");

  const index = <K>(what: string, keysOf: (entry: Entry) => K[]): Map<unknown, Entry> => {
    const table = new Map<unknown, Entry>();
    for (const entry of entries) {
      for (const key of keysOf(entry)) {
        const owner = table.get(key) ?? entry;
        if (owner !== entry) {
          throw definitionError(
            name,
            `${quote(owner.name)} and ${quote(entry.name)} share the ${what} ${quote(key)}. Change the ${what} of one`,
          );
        }
        table.set(key, entry);
      }
    }
    return table;
  };
  const byLowerCase = info.ignoreCase ? index("name or alias", (entry) => spellings(entry).map(lowerCase)) : undefined;
  const byName = index("name or alias", spellings);
  const byKey = index("key", (entry) => [entry.key, ...entry.aliasKeys]);
  const byCode = index("code", (entry) => [entry.code]);
  const byValue = index("value", (entry) => [entry.value]);
  const fallback = index("default flag", (entry) => (entry.default ? [true] : [])).get(true)?.value;

  const values = valid.map((entry) => entry.value);
  const members = new Set<unknown>(values);
  const named = (input: unknown): Entry | undefined =>
    byName.get(input) ?? (typeof input === "string" ? byLowerCase?.get(lowerCase(input)) : undefined);
  const find = (input: unknown): Value | undefined => validValue(named(input));
  const entryOf = (member: Value): Entry => byValue.get(member) ?? fail(nonMemberError(self, member));

  const self: AnyEnum = {
    // Constants come first, so that none can hide a method.
    ...Object.fromEntries([...byKey].map(([key, entry]) => [key, entry.value])),
    name,
    values,
    names: valid.map((entry) => entry.name),
    entries,
    default: fallback,
    [Symbol.iterator]: () => values.values(),
    is: (input) => members.has(input),
    parse: (input) => find(input) ?? fail(missError(self, input)),
    safeParse(input) {
      const value = find(input);
      return value === undefined ? lazyMiss(self, input) : { ok: true, value };
    },
    fromCode: (code) => validValue(byCode.get(code)) ?? fail(missError(self, code, true)),
    coerce(input) {
      const plain = typeof input === "bigint" ? Number(input) : textOfObject(input);
      if (members.has(plain)) return plain as Value;
      // A form sends a code as text. Only the text that the code prints as counts: `Number("")` is 0.
      const isCodeText = typeof plain === "string" && `${Number(plain)}` === plain && !named(plain);
      return find(plain) ?? validValue(byCode.get(isCodeText ? Number(plain) : plain)) ?? fallback;
    },
    nameOf: (member) => entryOf(member).name,
    codeOf: (member) => entryOf(member).code,
    dataOf: (member) => entryOf(member).data,
    "~standard": {
      version: 1,
      vendor: "enumkit",
      validate(input) {
        const value = find(input);
        return value === undefined ? { issues: [missIssue(self, input)] } : { value };
      },
      jsonSchema: { input: () => jsonSchema(valid.flatMap(spellings)), output: () => jsonSchema(values) },
    },
    "~enumkit": info,
  };
  return deepFreeze(self);
}

const spellings = (entry: Entry): string[] => [entry.name, ...entry.aliases];
const lowerCase = (text: string): string => text.toLowerCase();
const validValue = (entry: Entry | undefined): Value | undefined => (entry?.invalid ? undefined : entry?.value);

function fail(error: Error): never {
  throw error;
}

function jsonSchema(items: readonly unknown[]): Record<string, unknown> {
  const list = [...new Set(items)];
  return list.some((item) => typeof item !== "string") ? { enum: list } : { type: "string", enum: list };
}
