import { type AnyEnum, EnumError, type MemberOf } from "@enumkit/core";
import { codeCodec, nameCodec, quote } from "@enumkit/core/adapter";
import { type BytesCodec, bytesCodec } from "./bytes-codec.js";
import { fromUtf8, toUtf8 } from "./utf8.js";
import { fromVarint, toVarint } from "./varint.js";

export interface BinaryOptions {
  /** `"name"` (the default) is the name in UTF-8, as Go's `MarshalBinary`. `"code"` is the code as a protobuf varint. */
  readonly format?: "name" | "code";
}

/**
 * One member as bytes.
 * @example binaryCodec(Planet, { format: "code" }).encode(Planet.Earth) // Uint8Array [3]
 * @throws EnumError `open_enum` or `implicit_codes` for the code format, and `invalid_option` for an unknown format.
 */
export function binaryCodec<E extends AnyEnum>(e: E, { format = "name" }: BinaryOptions = {}): BytesCodec<MemberOf<E>> {
  if (format === "code") {
    const codes = codeCodec(e);
    return bytesCodec(
      (member) => toVarint(codes.encode(member)),
      (bytes) => codes.decode(fromVarint(bytes)),
    );
  }
  if (format !== "name")
    throw new EnumError("invalid_option", `The format is "name" or "code", but it is ${quote(format)}.`);
  const names = nameCodec(e, { quoted: true });
  return bytesCodec(
    (member) => toUtf8(names.encode(member)),
    (bytes) => names.decode(fromUtf8(bytes)),
  );
}
