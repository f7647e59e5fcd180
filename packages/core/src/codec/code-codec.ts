import { EnumError } from "../errors/enum-error.js";
import { nonMemberError } from "../errors/miss.js";
import { quote } from "../errors/quote.js";
import type { AnyEnum, MemberOf } from "../model/enum.js";
import { enumInfo } from "../model/enum-info.js";
import type { Codec } from "./codec.js";
import { defineCodec } from "./define-codec.js";

/**
 * A member to its code and back: what an adapter builds on when its format holds integers.
 * Encoding throws `not_a_member`, and decoding `invalid_value`.
 * @example codeCodec(Planet).encode(Planet.Earth) // 3
 * @throws EnumError `open_enum` for an `open` enum, and `implicit_codes` unless every code is written out.
 */
export function codeCodec<E extends AnyEnum>(e: E): Codec<MemberOf<E>, number, unknown> {
  requireStoredCodes(e);
  return defineCodec({
    encode(member: MemberOf<E>): number {
      if (!e.is(member)) throw nonMemberError(e, member);
      return e.codeOf(member);
    },
    // `fromCode` refuses anything that is not one of the codes, whatever its type.
    decode: (input: unknown): MemberOf<E> => e.fromCode(input as number),
  });
}

export function requireStoredCodes(e: AnyEnum): void {
  if (enumInfo(e).open) {
    throw new EnumError(
      "open_enum",
      `Cannot store the codes of open(${e.name}): an unknown name has no code. Use ${e.name} itself, or store names.`,
    );
  }
  const implicit = e.entries.find((entry) => !entry.explicitCode);
  if (implicit) {
    throw new EnumError(
      "implicit_codes",
      `Cannot store the codes of ${e.name}: the code of ${quote(implicit.name)} is not written out, so reordering ` +
        `the list would change what stored values mean. Give every member a code, as in ` +
        `{ name: ${quote(implicit.name)}, code: ${implicit.code} }.`,
    );
  }
}
