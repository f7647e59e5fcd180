import { type AnyEnum, EnumError, enumInfo, type Issue, type MemberOf } from "@enumkit/core";
import { checkLimit, decodeError, describeIssues, nameCodec, quote } from "@enumkit/core/adapter";
import type { Bytes } from "../bytes.js";
import { type BytesCodec, bytesCodec, bytesError } from "../bytes-codec.js";
import { MAX_BITS, packBits, unpackBits } from "./bits.js";
import { bitsFor, readFrame, writeFrame } from "./frame.js";

export interface PackedOptions {
  /** The most values in one array, both ways. Default: 16,777,216. */
  readonly maxCount?: number;
}

/** As `BytesCodec`, and it also encodes a readonly array. */
export interface PackedCodec<M> extends BytesCodec<M[]> {
  readonly encode: (members: readonly M[]) => Bytes;
}

/**
 * An array of members at ceil(log2 n) bits each. The header holds the names, so stored bytes still decode after the
 * enum is reordered, extended or renamed with an alias. A name that is gone is an error only if a value uses it.
 * @example const bytes = packedCodec(Weather).encode(readings);
 * @throws EnumError `invalid_option`
 */
export function packedCodec<E extends AnyEnum>(
  e: E,
  { maxCount = 2 ** 24 }: PackedOptions = {},
): PackedCodec<MemberOf<E>> {
  checkLimit("maxCount", maxCount);
  const names = nameCodec(e);
  const isNarrow = !enumInfo(e).open && e.values.length <= 256;
  const known = new Map<unknown, number>(e.values.map((member, index) => [member, index]));
  const tooMany = (count: number): string =>
    `There are ${count} values, over the limit of ${maxCount}. Raise maxCount to allow them.`;

  const encode = (members: readonly MemberOf<E>[]): Bytes => {
    if (!Array.isArray(members))
      throw new EnumError("invalid_type", `Expected an array of ${e.name} members, but got ${quote(members)}.`);
    if (members.length > maxCount) throw new EnumError("limit_exceeded", tooMany(members.length));
    // The unknown names of an open enum join the header after the declared ones.
    const unknown = new Map<string, number>();
    const indexOfUnknown = (member: MemberOf<E>, position: number): number => {
      const name = atPosition(
        position,
        () => names.encode(member),
        (issues) => new EnumError("not_a_member", describeIssues(issues), { issues }),
      );
      if (!unknown.has(name)) unknown.set(name, known.size + unknown.size);
      return unknown.get(name) as number;
    };
    const indexes = new (isNarrow ? Uint8Array : Uint32Array)(members.length);
    for (let i = 0; i < members.length; i++) indexes[i] = known.get(members[i]) ?? indexOfUnknown(members[i], i);
    const header = [...e.names, ...unknown.keys()];
    return writeFrame(header, members.length, (payload) => packBits(indexes, checkedBits(header.length), payload));
  };

  const decode = (bytes: Uint8Array): MemberOf<E>[] => {
    const frame = readFrame(bytes);
    if (frame.count > maxCount) throw bytesError("limit_exceeded", tooMany(frame.count), bytes);
    // A stored name is resolved when a value first uses it, so one that is gone and unused does no harm.
    const table: (MemberOf<E> | undefined)[] = frame.names.map(() => undefined);
    return unpackBits(frame.payload, checkedBits(frame.names.length), frame.count, table, (index, position) => {
      const name = frame.names[index];
      if (name === undefined)
        throw bytesError("syntax", `Value ${position} points past the names in the header.`, bytes);
      const member = atPosition(position, () => names.decode(name), decodeError);
      table[index] = member;
      return member;
    });
  };

  // The guard that `bytesCodec` puts around `encode` does not change the array either.
  return bytesCodec<MemberOf<E>[]>(encode, decode) as PackedCodec<MemberOf<E>>;
}

function checkedBits(nameCount: number): number {
  if (bitsFor(nameCount) <= MAX_BITS) return bitsFor(nameCount);
  throw new EnumError(
    "limit_exceeded",
    `Packed bytes hold at most ${2 ** MAX_BITS} different names, but there are ${nameCount}.`,
  );
}

/** Converts one value, and gives a failure that value's position as its path. */
function atPosition<T>(position: number, convert: () => T, toError: (issues: Issue[]) => EnumError): T {
  try {
    return convert();
  } catch (error) {
    throw toError((error as EnumError).issues.map((issue) => ({ ...issue, path: [position] })));
  }
}
