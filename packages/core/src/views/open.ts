import { buildEnum } from "../model/build-enum.js";
import { deepFreeze } from "../model/deep-freeze.js";
import type { Entry } from "../model/entry.js";
import type { AnyEnum, EntryOf, EnumInfo, EnumWithConstants, KnownOf } from "../model/enum.js";
import { enumInfo } from "../model/enum-info.js";
import { findEntry } from "../model/find-entry.js";
import { textOfObject } from "../model/text-of-object.js";

/** A name that an `open` enum did not know, kept as it was read. `Known` ties it to that enum's members. */
export type UnknownName<Known> = string & { readonly "~unknown": Known; readonly __kysely_dehydrate__?: false };

/** What `open` returns. */
export type OpenEnum<E extends AnyEnum> = EnumWithConstants<EntryOf<E>, UnknownName<KnownOf<E>>>;

/**
 * A view that also accepts unknown names, keeps their text and writes them back unchanged: for a server that may
 * add members before this code is updated. `match` and `lookup` then need a `_` branch.
 * @example open(ServerStatus).parse("migrating") // "migrating"
 */
export function open<E extends AnyEnum>(e: E): OpenEnum<E> {
  const info = enumInfo(e);
  // Only the compiler knows the members' types.
  return buildOpen(e.name, e.entries, { ...info, view: { kind: "open", of: e } }) as never;
}

export function buildOpen(name: string, entries: readonly Entry[], info: EnumInfo): AnyEnum {
  const fold = (text: string): string => (info.ignoreCase ? text.toLowerCase() : text);
  const spellings = new Set(entries.flatMap((entry) => [entry.name, ...entry.aliases].map(fold)));
  // Text that equals a member's value would turn into that member, and be written back under another name.
  const values = new Set<unknown>(entries.map((entry) => entry.value));
  const keeps = (input: unknown): input is string =>
    typeof input === "string" && !values.has(input) && !spellings.has(fold(input));
  const closed = buildEnum(name, entries, { ...info, open: true });
  const standard = closed["~standard"];
  const allText = closed.values.every((value) => typeof value === "string");
  return deepFreeze<AnyEnum>({
    ...closed,
    is: (input) => closed.is(input) || keeps(input),
    parse: (input) => (keeps(input) ? input : closed.parse(input)),
    safeParse: (input) => (keeps(input) ? { ok: true, value: input } : closed.safeParse(input)),
    coerce(input) {
      const plain = textOfObject(input);
      return keeps(plain) ? plain : closed.coerce(plain);
    },
    nameOf: (member) => (keeps(member) ? member : closed.nameOf(member)),
    "~standard": {
      ...standard,
      validate: (input) => (keeps(input) ? { value: input } : standard.validate(input)),
      jsonSchema: { input: () => ({ type: "string" }), output: () => (allText ? { type: "string" } : {}) },
    },
  });
}

/**
 * Whether a value of an `open` enum is one of the declared members.
 * @example if (isKnown(Status, server.status)) ServerStatus.codeOf(server.status);
 */
export function isKnown<E extends AnyEnum>(e: E, value: unknown): value is KnownOf<E> {
  return findEntry(e, value) !== undefined;
}
