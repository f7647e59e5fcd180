import { definitionError } from "../errors/definition-error.js";
import { quote } from "../errors/quote.js";
import { buildEnum } from "./build-enum.js";
import { type CaseStyle, changeCase } from "./change-case.js";
import type { EnumOptions } from "./define-enum.js";
import type { EntryFrom, EntryInput, Value } from "./entry.js";
import type { EnumWithConstants } from "./enum.js";
import { isEnum } from "./enum-info.js";
import { toEntries } from "./to-entries.js";

/** The keys that hold members: not a numeric enum's reverse mapping, nor the functions of a merged namespace. */
type MemberKey<Source> = {
  [Key in keyof Source & string]: Source[Key] extends Value ? Key : never;
}[keyof Source & string];

type MemberFields = Partial<Omit<EntryInput, "key">>;

/** Entry fields for single members of `Source`, by key. */
export type SourceMembers<Source> = { readonly [Key in MemberKey<Source>]?: MemberFields };

/** `Members` is inferred, and so would take a misspelt entry field that stands beside a good one. */
type NoStrayFields<Members> = {
  readonly [Key in keyof Members]: {
    readonly [Field in Exclude<keyof Members[Key], keyof MemberFields>]: { "This is not an entry field": never };
  };
};

export interface FromEnumOptions<Members> extends EnumOptions {
  /** Taken off the front of each key that has it, to make the name. */
  readonly prefix?: string;
  /** Makes each name from its key, in this style, even where the value is a string. */
  readonly case?: CaseStyle;
  /** Entry fields for single members, by key. */
  readonly members?: Members & NoInfer<NoStrayFields<Members>>;
}

/** The fields given for whichever key holds `V`, so that two keys with one value get the same entry type. */
type FieldsFor<Source, Members, V> = {
  [Key in keyof Members & keyof Source]: [Source[Key], V] extends [V, Source[Key]] ? Members[Key] : never;
}[keyof Members & keyof Source];

type OrNone<Fields> = [Fields] extends [never] ? unknown : Fields;

type SourceEntry<Source, Members> = {
  [Key in MemberKey<Source>]: EntryFrom<
    Extract<Source[Key], Value>,
    Key,
    string,
    OrNone<FieldsFor<Source, Members, Source[Key]>>
  >;
}[MemberKey<Source>];

/** What `fromEnum` returns. */
export type WrappedEnum<Source, Members> = EnumWithConstants<SourceEntry<Source, Members>>;

/**
 * Gives a TypeScript `enum` or an `as const` object its wire names. Its members keep their own values and types.
 * Of two keys with one value, the first names it.
 *
 * @example
 * enum Pill { PillPlacebo, PillAspirin }
 * const Pills = fromEnum("Pill", Pill, { prefix: "Pill", case: "snake" }); // 1 <-> "aspirin"
 *
 * @throws EnumError `invalid_definition`
 */
export function fromEnum<
  const Source extends object,
  const Members extends SourceMembers<Source> = Record<never, never>,
>(name: string, source: Source, options: FromEnumOptions<Members> = {}): WrappedEnum<Source, Members> {
  // Its `name` and `default` would pass for members.
  if (isEnum(source))
    throw definitionError(name, "its source is an enumkit enum already. For other names, use withCase");
  const fields = new Map<string, MemberFields | undefined>(Object.entries(options.members ?? {}));
  const groups = keysByValue(source);
  const inputs = [...groups].map(([value, [key, ...laterKeys]]): EntryInput => {
    const given = fields.get(key);
    fields.delete(key);
    return {
      ...given,
      key,
      name: given?.name ?? nameFor(key, value, options),
      code: given?.code ?? (typeof value === "number" ? value : undefined),
      aliasKeys: laterKeys.concat(given?.aliasKeys ?? []),
    };
  });
  for (const key of fields.keys()) {
    const first = [...groups.values()].find((keys) => keys.includes(key))?.[0];
    const fix =
      first === undefined ? "which is not one of its keys" : `whose value is named by ${quote(first)}. Use that key`;
    throw definitionError(name, `members has ${quote(key)}, ${fix}`);
  }
  // The members' types come from `Source`, which is known only to the compiler.
  return buildEnum(name, toEntries(name, inputs, [...groups.keys()]), { ignoreCase: !!options.ignoreCase }) as never;
}

function keysByValue(source: object): Map<Value, [string, ...string[]]> {
  const pairs = new Map<string, unknown>(Object.entries(source ?? {}));
  const groups = new Map<Value, [string, ...string[]]>();
  for (const [key, value] of pairs) {
    if (typeof value !== "string" && typeof value !== "number") continue;
    const forward = typeof value === "string" ? pairs.get(value) : undefined;
    const isReverseMapping = typeof forward === "number" && String(forward) === key;
    if (!isReverseMapping) groups.set(value, [...(groups.get(value) ?? []), key] as [string]);
  }
  return groups;
}

function nameFor(
  key: string,
  value: Value,
  { prefix = "", case: style }: Pick<FromEnumOptions<unknown>, "prefix" | "case">,
): string {
  if (typeof value === "string" && !style) return value;
  const bare = key.startsWith(prefix) ? key.slice(prefix.length) : key;
  return style ? changeCase(bare, style) : bare;
}
