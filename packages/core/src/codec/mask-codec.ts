import { decodeError } from "../errors/describe-issues.js";
import { EnumError } from "../errors/enum-error.js";
import { quote } from "../errors/quote.js";
import { type EnumSet, enumSet } from "../functions/enum-set.js";
import type { AnyEnum, MemberOf } from "../model/enum.js";
import { requireStoredCodes } from "./code-codec.js";
import type { Codec } from "./codec.js";
import { defineCodec } from "./define-codec.js";
import { FlagSet } from "./flag-set.js";

/**
 * A set to an integer mask and back: what an adapter builds on when its format holds bit flags. A composite name such as
 * `ReadWrite = 3` encodes as its bits, and a decoded set holds single flags alone.
 *
 * @example maskCodec(Permission).decode(5).values // [Permission.Read, Permission.Execute]
 * @throws EnumError `open_enum`, `implicit_codes`, or `not_a_flag` for a code with a bit that no single flag has.
 */
export function maskCodec<E extends AnyEnum>(e: E): Codec<EnumSet<MemberOf<E>>, number, number | bigint> {
  requireStoredCodes(e);
  const empty = enumSet(e);
  // JavaScript's bit operators cut numbers to 32 bits, so the bits are held as bigints.
  const bitsOf = (member: MemberOf<E>): bigint => BigInt(e.codeOf(member));
  const named = [...empty.complement()].map((member) => ({ member, bits: bitsOf(member) }));
  const flags = named.filter(({ bits }) => bits && !(bits & (bits - 1n)));
  const allBits = flags.reduce((mask, { bits }) => mask | bits, 0n);
  const flagsIn = (mask: bigint): MemberOf<E>[] => flags.filter(({ bits }) => mask & bits).map(({ member }) => member);
  const notAFlag = (member: MemberOf<E>, fix: string): EnumError =>
    new EnumError(
      "not_a_flag",
      `${e.name} ${quote(e.nameOf(member))} has the code ${e.codeOf(member)}, which is not a single bit. ${fix}`,
    );

  const composites = new Map<MemberOf<E>, MemberOf<E>[]>();
  for (const { member, bits } of named) {
    if (bits & ~allBits) throw notAFlag(member, "Leave it out with subset, or name each bit.");
    if (bits & (bits - 1n)) composites.set(member, flagsIn(bits));
  }
  const none = composites.size > 0 ? new FlagSet(empty, composites) : empty;

  return defineCodec({
    encode(set: EnumSet<MemberOf<E>>): number {
      let mask = 0n;
      for (const member of empty.union(set)) {
        const bits = bitsOf(member);
        if (!bits) throw notAFlag(member, "Leave it out of the set: the empty set is the mask 0.");
        mask |= bits;
      }
      return Number(mask);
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
      return none.union(flagsIn(mask));
    },
  });
}
