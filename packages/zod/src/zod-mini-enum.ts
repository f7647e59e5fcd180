import { type AnyEnum, type KnownOf, type MemberOf, subset } from "@enumkit/core";
import * as z from "zod/mini";
import { codecParts } from "./codec-parts.js";
import type { Tag } from "./tag.js";

/** A codec from a name to a `Member`. */
export type ZodMiniEnumCodec<Member> = z.ZodMiniCodec<z.ZodMiniString<string>, z.ZodMiniType<Member, Member>>;

/**
 * As `zodEnum` of `@enumkit/zod`, built on `zod/mini`.
 * @example z.object({ region: z.optional(zodEnum(Region)) })
 * @throws EnumError `invalid_definition` for anything but an enum.
 */
export function zodEnum<E extends AnyEnum>(e: E): ZodMiniEnumCodec<MemberOf<E>> {
  // Only the compiler knows the members' types.
  return z.codec(...codecParts(e, "field", z.string(), z.any())) as never;
}

/**
 * As `zodTag` of `@enumkit/zod`, built on `zod/mini`.
 * @example z.object({ kind: zodTag(Kind, Kind.Pod), image: z.string() })
 * @throws EnumError `not_a_member`
 */
export function zodTag<E extends AnyEnum, const Members extends readonly [KnownOf<E>, ...KnownOf<E>[]]>(
  e: E,
  ...members: Members
): ZodMiniEnumCodec<Tag<Members[number]>> {
  return z.codec(...codecParts(subset<AnyEnum, never>(e, members as never), "tag", z.string(), z.any())) as never;
}
