import type { AnyEnum, Codec, Value } from "@enumkit/core";
import { codeCodec, decodeError, defineCodec, isBytes, nameCodec } from "@enumkit/core/adapter";
import type { Stored } from "../dialects/sql-dialect.js";
import type { StorageKind } from "./storages/storage.js";

export type StoredCodec = Codec<Value, Stored, unknown>;

/** By what a row holds. */
export const STORED_CODECS: Readonly<Record<StorageKind["holds"], (e: AnyEnum) => StoredCodec>> = {
  name: storedNameCodec,
  code: storedCodeCodec,
};

function storedNameCodec(e: AnyEnum): StoredCodec {
  const { encode, decode } = nameCodec(e);
  return defineCodec<Value, Stored, unknown>({ encode, decode: (wire) => decode(textOfBytes(wire)) });
}

function storedCodeCodec(e: AnyEnum): StoredCodec {
  const { encode, decode } = codeCodec(e);
  return defineCodec<Value, Stored, unknown>({ encode, decode: (wire) => decode(numberOf(textOfBytes(wire))) });
}

/** Bytes as UTF-8 text. Anything else is returned as it is. */
export function textOfBytes(wire: unknown): unknown {
  if (!isBytes(wire) && !(wire instanceof ArrayBuffer)) return wire;
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(wire);
  } catch (cause) {
    const message = "The stored bytes are not valid UTF-8.";
    throw decodeError([{ code: "invalid_encoding", message, path: [], input: wire }], { cause });
  }
}

/** Drivers return BIGINT and DECIMAL as text or bigint. What is no exact integer is left for the codec to refuse. */
export function numberOf(wire: unknown): unknown {
  const whole = typeof wire === "bigint" || (typeof wire === "string" && /^-?\d+(\.0+)?$/.test(wire));
  return whole && Number.isSafeInteger(Number(wire)) ? Number(wire) : wire;
}
