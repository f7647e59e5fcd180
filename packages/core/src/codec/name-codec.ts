import { nonMemberError } from "../errors/miss.js";
import type { AnyEnum, MemberOf } from "../model/enum.js";
import type { Codec } from "./codec.js";
import { defineCodec } from "./define-codec.js";
import { type NameOptions, nameReader } from "./name-reader.js";

/**
 * A member to its canonical name and back: what an adapter builds on when its format holds names.
 * Encoding throws `not_a_member`, and decoding `invalid_value`.
 * @example nameCodec(Color, { lenient: true }).decode(" RED ") // Color.Red
 */
export function nameCodec<E extends AnyEnum>(e: E, options?: NameOptions): Codec<MemberOf<E>, string, unknown> {
  const read = nameReader(e, options);
  return defineCodec({
    encode(member: MemberOf<E>): string {
      if (!e.is(member)) throw nonMemberError(e, member);
      return e.nameOf(member);
    },
    // The reader takes all that `parse` does, so `parse` is left to say why the input is refused.
    decode: (input: unknown): MemberOf<E> => read(input) ?? e.parse(input),
  });
}
