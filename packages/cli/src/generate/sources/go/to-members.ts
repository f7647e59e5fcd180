import { groupBy } from "../../../group-by.js";
import { withFields } from "../../../with-fields.js";
import type { MemberDefinition } from "../../definition.js";
import { identifierFor } from "../../naming/identifier.js";
import { type KeyRequest, memberKeys } from "../../naming/member-keys.js";
import { Unknowable } from "./constants/value.js";
import type { Draft, DraftMember, Job } from "./tools/tool.js";

/** Drops the constants that cannot be members, each with a warning. */
export function usableMembers({ members, writesString }: Draft, { report, type }: Job): DraftMember[] {
  const seen = new Set(members.filter(({ unseen }) => !unseen).map(identityOf));
  return members.filter((member) => {
    const { identifier, place, value, code = value } = member;
    if (value instanceof Unknowable) {
      report.warn(
        place,
        "unknown_value",
        `The value of ${identifier} cannot be known, as ${value.message}. It is left out.`,
      );
    } else if (typeof code === "bigint" && !Number.isSafeInteger(Number(code))) {
      report.warn(
        place,
        "unsafe_integer",
        `${identifier} is ${code}, which is beyond 2^53 and so cannot be a code. It is left out.`,
      );
    } else if (!seen.has(identityOf(member)) || (member.isForeign && writesString)) {
      const cause = member.isForeign ? "it is in another package than" : "its declaration does not name the type";
      const why = `The generator does not see ${identifier}, as ${cause} ${type.name}`;
      report.warn(place, "unseen_constant", `${why}. It has no name in Go, so it is left out.`);
    } else return true;
    return false;
  });
}

/** One member for each value. The first constant that the tool sees names it, and the others are more keys. */
export function toMembers({ members, prefixes = [] }: Draft, typeName: string): MemberDefinition[] {
  const requestOf = ({ identifier, name }: DraftMember): KeyRequest => {
    const text = withoutPrefix(identifier, [...prefixes, typeName]);
    return {
      text,
      identity: `${identifier} ${name}`,
      secondChoice: text === identifier ? undefined : identifierFor(identifier),
    };
  };
  // The constants of other packages come last, and take no key from the type's own.
  const ownKeys = memberKeys(members.filter(({ isForeign }) => !isForeign).map(requestOf));
  const keys = [...ownKeys, ...memberKeys(members.slice(ownKeys.length).map(requestOf), ownKeys)];
  const keyed = members.map((member, index) => withFields(member, { key: keys[index] as string }));
  return [...groupBy(keyed, identityOf).values()].map((group) => {
    const first = group.find(({ unseen }) => !unseen) ?? group[0];
    const { value, code = value } = first;
    return withFields(first, {
      code: typeof code === "bigint" ? Number(code) : undefined,
      aliasKeys: group.filter((member) => member !== first).map(({ key }) => key),
      default: group.some((member) => member.default),
    });
  });
}

function identityOf({ value }: DraftMember): unknown {
  return typeof value === "object" && "other" in value ? value.other : value;
}

/** `StatusActive` of the type `Status` reads best as `Status.Active`. A prefix goes only where a word ends. */
function withoutPrefix(identifier: string, prefixes: readonly string[]): string {
  for (const prefix of prefixes.filter(Boolean)) {
    const rest = identifier.slice(prefix.length);
    const starts = identifier.slice(0, prefix.length).toLowerCase() === prefix.toLowerCase();
    const endsWord =
      /^_+\p{L}/u.test(rest) || /_\p{L}|\P{Lu}\p{Lu}/u.test(identifier.substring(prefix.length - 1, prefix.length + 1));
    if (starts && endsWord) return rest;
  }
  return identifier;
}
