import { EnumError } from "../errors/enum-error.js";
import { nonMemberError } from "../errors/miss.js";
import { quote } from "../errors/quote.js";
import type { Entry, Value } from "../model/entry.js";
import type { AnyEnum, EntryOf, KnownOf, MemberOf, ValidEntryOf } from "../model/enum.js";
import { entriesOf } from "../model/enum-info.js";
import { findEntry } from "../model/find-entry.js";

/** One item of a `<select>`, a radio group or a prompt. */
export interface Choice<M> {
  /** The member. */
  readonly value: M;
  /** Its wire name: what a form sends, and `parse` reads. */
  readonly name: string;
  readonly label: string;
}

/** A label for each valid member, by key. A deprecated member needs one too, since it may be the current one. */
export type Labels<E extends AnyEnum> = Readonly<
  Record<ValidEntryOf<E>["key"], string> & Partial<Record<EntryOf<E>["key"], string>>
>;

export interface ChoicesOptions<E extends AnyEnum> {
  /** A table by key, or a function. By default the label is the name, as it always is for an unknown name. */
  readonly label?: Labels<E> | ((member: KnownOf<E>, entry: EntryOf<E>) => string) | undefined;
  /** The value being edited. It is listed even if deprecated, invalid or unknown, so that no other is shown for it. */
  readonly current?: MemberOf<E> | null | undefined;
}

/**
 * The members that a person may pick, in declared order: all but the invalid and the deprecated.
 * @example choices(Mode, { label: { Nat: "Translated", Route: "Routed" }, current: network.mode })
 * @throws EnumError `not_a_member` for `current`, or `missing_branch` for a label where the compiler was bypassed.
 */
export function choices<E extends AnyEnum>(e: E, options?: NoInfer<ChoicesOptions<E>>): Choice<MemberOf<E>>[];
export function choices(e: AnyEnum, { label, current }: ChoicesOptions<AnyEnum> = {}): Choice<Value>[] {
  const list = entriesOf(e)
    .filter((entry) => entry.value === current || !(entry.invalid || entry.deprecated))
    .map((entry) => ({ value: entry.value, name: entry.name, label: labelOf(e, entry, label) }));
  if (current === undefined || current === null || findEntry(e, current)) return list;
  if (!e.is(current)) throw nonMemberError(e, current);
  const name = e.nameOf(current);
  return [...list, { value: current, name, label: name }];
}

function labelOf(e: AnyEnum, entry: Entry, label: ChoicesOptions<AnyEnum>["label"]): string {
  if (!label) return entry.name;
  if (typeof label === "function") return label(entry.value, entry);
  const key = [entry.key, ...entry.aliasKeys].find((each) => Object.hasOwn(label, each));
  const text = key === undefined ? undefined : label[key];
  if (text !== undefined) return text;
  if (entry.invalid) return entry.name;
  throw new EnumError("missing_branch", `There is no label for ${e.name} ${quote(entry.key)}. Add one.`);
}
