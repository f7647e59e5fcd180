import { maskCodec } from "@enumkit/core/adapter";

/**
 * An `enumSet` as an integer mask, for codes made by Go's `1 << iota`, up to bit 52. It also reads a bigint, as a
 * driver may return one. A mask with an unknown bit is refused. A member with code 0 has no bit, so no set that is
 * encoded may hold it. A composite name such as `ReadWrite = 3` encodes as its bits. A decoded set holds single flags
 * alone, and its methods take a composite for its flags.
 *
 * @example flagsCodec(Permission).encode(enumSet(Permission, [Permission.Read, Permission.Execute])) // 5
 * @throws EnumError `open_enum`, `implicit_codes`, or `not_a_flag` for a code with a bit that no single flag has.
 */
export const flagsCodec: typeof maskCodec = maskCodec;
