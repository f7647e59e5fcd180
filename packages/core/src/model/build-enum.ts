import { definitionError } from "../errors/definition-error.js";
import { LazyMiss } from "../errors/lazy-miss.js";
import { missError, missIssue, nonMemberError } from "../errors/miss.js";
import { quote } from "../errors/quote.js";
import { deepFreeze } from "./deep-freeze.js";
import type { Entry, Value } from "./entry.js";
import type { AnyEnum, EnumInfo } from "./enum.js";

/**
 * Checks the entries and builds every table once. `keeps` says which unknown names an `open` enum holds on to.
 * The result is typed by the caller, where the type model meets this one.
 */
export function buildEnum(
  name: string,
  entries: readonly Entry[],
  info: EnumInfo,
  keeps?: (input: unknown) => boolean,
): AnyEnum {
  const fold = (text: string): string => (info.ignoreCase ? text.toLowerCase() : text);
  const valid = entries.filter((entry) => !entry.invalid);
  if (!valid.length) throw definitionError(name, "it needs a valid member");

  const index = <K>(what: string, keysOf: (entry: Entry) => K[]): Map<unknown, Entry> => {
    const table = new Map<unknown, Entry>();
    for (const entry of entries) {
      for (const key of keysOf(entry)) {
        const owner = table.get(key) ?? entry;
        if (owner !== entry) {
          const sides = `${quote(owner.name)} and ${quote(entry.name)}`;
          throw definitionError(name, `${sides} share the ${what} ${quote(key)}. Change the ${what} of one`);
        }
        table.set(key, entry);
      }
    }
    return table;
  };
  const spellings = (entry: Entry): string[] => [entry.name, ...entry.aliases];
  const byFolded = index("name or alias", (entry) => spellings(entry).map(fold));
  const byKey = index("key", (entry) => [entry.key, ...entry.aliasKeys]);
  const byCode = index("code", (entry) => [entry.code]);
  const byValue = index("value", (entry) => [entry.value]);
  const fallback = index("default flag", (entry) => (entry.default ? [true] : [])).get(true)?.value;

  const values = valid.map((entry) => entry.value);
  const members = new Set<unknown>(values);
  const byName = new Map<unknown, Value>(valid.flatMap((entry) => spellings(entry).map((s) => [s, entry.value])));
  const validValue = (entry: Entry | undefined): Value | undefined => (entry?.invalid ? undefined : entry?.value);
  const findExact = (input: unknown): Value | undefined => byName.get(input);
  const find =
    info.ignoreCase || keeps
      ? (input: unknown): Value | undefined =>
          findExact(input) ??
          (typeof input !== "string" ? undefined : keeps?.(input) ? input : validValue(byFolded.get(fold(input))))
      : findExact;
  const fail = (error: Error): never => {
    throw error;
  };
  const entryOf = (member: Value): Entry => byValue.get(member) ?? fail(nonMemberError(self, member));
  const jsonSchema = (list: Iterable<unknown>) => (): Record<string, unknown> => {
    const type = [...list].every((item) => typeof item === "string") && { type: "string" };
    return keeps ? { ...type } : { ...type, enum: [...list] };
  };

  const self: AnyEnum = {
    // Constants come first, so that none can hide a method.
    ...Object.fromEntries([...byKey].map(([key, entry]) => [key, entry.value])),
    name,
    values,
    names: valid.map((entry) => entry.name),
    entries,
    default: fallback,
    [Symbol.iterator]: () => values.values(),
    is: keeps ? (input) => members.has(input) || keeps(input) : (input) => members.has(input),
    parse: (input) => find(input) ?? fail(missError(self, input)),
    safeParse(input) {
      const value = find(input);
      // LazyMiss has DecodeError's prototype, which the compiler cannot see.
      return value === undefined ? { ok: false, error: new LazyMiss(self, input) as never } : { ok: true, value };
    },
    fromCode: (code) => validValue(byCode.get(code)) ?? fail(missError(self, code, true)),
    coerce(input) {
      const plain = typeof input === "bigint" ? Number(input) : textOfObject(input);
      return members.has(plain) ? (plain as Value) : (find(plain) ?? validValue(byCode.get(plain)) ?? fallback);
    },
    nameOf: (member) => (keeps?.(member) ? (member as string) : entryOf(member).name),
    codeOf: (member) => entryOf(member).code,
    dataOf: (member) => entryOf(member).data,
    "~standard": {
      version: 1,
      vendor: "enumkit",
      validate(input) {
        const value = find(input);
        return value === undefined ? { issues: [missIssue(self, input)] } : { value };
      },
      jsonSchema: { input: jsonSchema([...byName.keys()]), output: jsonSchema(values) },
    },
    "~enumkit": info,
  };
  return deepFreeze(self);
}

/** The text of an object that has a `toString` of its own, as Go's `Stringer`. Anything else is returned as it is. */
function textOfObject(input: unknown): unknown {
  try {
    const printable = typeof input === "object" && ![{}.toString, [].toString].includes((input as object).toString);
    return printable ? `${input}` : input;
  } catch {
    return input;
  }
}
