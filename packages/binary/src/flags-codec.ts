import { type AnyEnum, type Codec, EnumError, type EnumSet, enumSet, type MemberOf } from "@enumkit/core";
import { codeCodec, decodeError, defineCodec, quote } from "@enumkit/core/adapter";

/**
 * An `enumSet` as an integer mask, for codes made by Go's `1 << iota`, up to bit 52. It also reads a bigint, as a
 * driver may return one. A mask with an unknown bit is refused. A member with code 0 has no bit, so no set that is
 * encoded may hold it.
 *
 * @example flagsCodec(Permission).encode(enumSet(Permission, [Permission.Read, Permission.Execute])) // 5
 * @throws EnumError `open_enum`, `implicit_codes`, or `not_a_flag` for a code that is not a single bit.
 */
export function flagsCodec<E extends AnyEnum>(e: E): Codec<EnumSet<MemberOf<E>>, number, number | bigint> {
  const codes = codeCodec(e);
  const empty = enumSet(e);
  // JavaScript's bit operators cut numbers to 32 bits, so the bits are held as bigints.
  const flags = [...empty.complement()].map((member) => ({ member, bit: BigInt(codes.encode(member)) }));
  const notAFlag = (member: MemberOf<E>, fix: string): EnumError =>
    new EnumError(
      "not_a_flag",
      `${e.name} ${quote(e.nameOf(member))} has the code ${e.codeOf(member)}, which is not a single bit. ${fix}`,
    );
  for (const { member, bit } of flags) {
    if (bit & (bit - 1n)) throw notAFlag(member, "Use codes 1, 2, 4, 8 and so on, or leave it out with subset.");
  }
  const allBits = flags.reduce((mask, { bit }) => mask | bit, 0n);

  return defineCodec({
    encode(set: EnumSet<MemberOf<E>>): number {
      let mask = 0;
      for (const member of empty.union(set)) {
        const bit = codes.encode(member);
        if (!bit) throw notAFlag(member, "Leave it out of the set: the empty set is the mask 0.");
        mask += bit;
      }
      return mask;
    },
    decode(input: number | bigint): EnumSet<MemberOf<E>> {
      const refuse = (code: string, message: string): Error =>
        decodeError([{ code, message, path: [], input, enumName: e.name }]);
      if ((typeof input !== "bigint" && !Number.isSafeInteger(input)) || input < 0) {
        throw refuse("invalid_type", `Expected a mask, which is a safe integer from 0 up, but got ${quote(input)}.`);
      }
      const mask = BigInt(input);
      const unknown = mask & ~allBits;
      if (unknown) {
        const lowest = (unknown & -unknown).toString(2).length - 1;
        throw refuse("invalid_value", `The mask ${quote(input)} has bit ${lowest} set, which is no flag of ${e.name}.`);
      }
      return empty.union(flags.filter(({ bit }) => mask & bit).map(({ member }) => member));
    },
  });
}
