import type { EnumError } from "../errors/enum-error.js";

/** A value, or the reason that there is none. */
export type Result<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: EnumError };

/** Carries a `T` to a format and back. `Input` is for a codec that reads more than it writes, such as bytes too. */
export interface Codec<T, Wire, Input = Wire> {
  /** @throws EnumError for a non-member, an invalid member or a value that does not fit the shape. */
  readonly encode: (value: T) => Wire;
  /** @throws EnumError */
  readonly decode: (wire: Input) => T;
  /** As `decode`, with the error returned. It never throws. */
  readonly safeDecode: (wire: Input) => Result<T>;
}

/** A codec that reads a file's bytes itself. `loadFile` hands any other codec the file's text. */
export interface FileDecoder<T> {
  readonly decodeFile: (bytes: Uint8Array) => T;
}
