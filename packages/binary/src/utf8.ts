import { EnumError } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import type { Bytes } from "./bytes.js";
import { bytesError } from "./bytes-codec.js";

const encoder = /* @__PURE__ */ new TextEncoder();
// A name may start with U+FEFF, which by default would be dropped as a byte-order mark.
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** @throws EnumError `invalid_encoding` for half a surrogate pair, which would silently become U+FFFD. */
export function toUtf8(name: string): Bytes {
  if (/\p{Cs}/u.test(name)) {
    throw new EnumError(
      "invalid_encoding",
      `The name ${quote(name)} holds half of a surrogate pair, which UTF-8 cannot store.`,
    );
  }
  return encoder.encode(name);
}

/** @throws DecodeError `invalid_encoding` */
export function fromUtf8(bytes: Uint8Array): string {
  try {
    return decoder.decode(bytes);
  } catch {
    throw bytesError("invalid_encoding", "The bytes of a name are not valid UTF-8.", bytes);
  }
}
