import { type AnyEnum, type KnownOf, type MemberOf, subset } from "@enumkit/core";
import * as z from "zod";
import { codecParts } from "./codec-parts.js";
import type { Tag } from "./tag.js";

/** A codec from a name to a `Member`. */
export type ZodEnumCodec<Member> = z.ZodCodec<z.ZodString, z.ZodType<Member, Member>>;

/**
 * A zod codec that reads a name or an alias as its member. `z.encode` writes the name, and `z.toJSONSchema` lists
 * the names with their descriptions.
 * @example z.object({ region: zodEnum(Region) }).parse({ region: "north" }) // { region: Region.North }
 * @throws EnumError `invalid_definition` for anything but an enum.
 */
export function zodEnum<E extends AnyEnum>(e: E): ZodEnumCodec<MemberOf<E>> {
  // Only the compiler knows the members' types.
  return z.codec(...codecParts(e, "field", z.string(), z.any())) as never;
}

/**
 * The discriminator of one option of `z.discriminatedUnion`. It takes these members, also by alias, and its type
 * narrows the union.
 * @example z.object({ kind: zodTag(Kind, Kind.Pod), image: z.string() })
 * @throws EnumError `not_a_member`
 */
export function zodTag<E extends AnyEnum, const Members extends readonly [KnownOf<E>, ...KnownOf<E>[]]>(
  e: E,
  ...members: Members
): ZodEnumCodec<Tag<Members[number]>> {
  return z.codec(...codecParts(subset<AnyEnum, never>(e, members as never), "tag", z.string(), z.any())) as never;
}
