import {
  type Codec,
  type Encodable,
  EnumError,
  type Infer,
  type Issue,
  type Shape,
  type ShapeOptions,
} from "@enumkit/core";
import { decodeError, defineCodec, findUnwritable, messageOf, quote, shapeWalker } from "@enumkit/core/adapter";
import { shapeConverts } from "./shape-converts.js";
import { textOfBytes } from "./stored-codecs.js";

/** Any column made by `jsonColumn`. */
export interface AnyJsonColumn extends Omit<Codec<unknown, unknown>, "encode"> {
  readonly "~enumkit/json-column": {
    /** False when the stored document is the value itself, so that SQL may look inside it. */
    readonly converts: boolean;
  };
  readonly shape: Shape;
  readonly encode: (value: never) => string;
}

/** What `jsonColumn` returns: a codec between values and stored documents. `encode` also takes a `Loose`. */
export interface JsonColumnCodec<T, Loose = never>
  extends Pick<AnyJsonColumn, "~enumkit/json-column" | "shape">,
    Omit<Codec<T, unknown>, "encode"> {
  /** @throws EnumError with `issues` */
  readonly encode: (value: T | Loose) => string;
}

/**
 * The type of a column in Kysely's database interface.
 * @example interface Users { settings: JsonColumn<typeof settings> | null }
 */
export type JsonColumn<C extends AnyJsonColumn> = ReturnType<C["decode"]>;

/**
 * Declares a column of `json`, `jsonb` or text whose documents hold enums. `encode` gives JSON text. `decode` takes
 * text, bytes, or what a driver has parsed.
 *
 * @example const settings = jsonColumn({ theme: Theme, channels: [Channel] });
 * @throws EnumError `invalid_shape` or `invalid_option`
 */
export function jsonColumn<const S extends Shape>(
  shape: S,
  options: ShapeOptions = {},
): JsonColumnCodec<Infer<S>, Encodable<S>> {
  const walker = shapeWalker(shape, { ...options, checkUnnamed });
  const codec = defineCodec({
    encode: (value: Infer<S> | Encodable<S>): string => writeJson(walker.encode(value)),
    decode(wire: unknown): Infer<S> {
      const stored = textOfBytes(wire);
      if (typeof stored !== "string") return walker.decode(stored);
      if (/^\s*[[{"]/.test(stored)) return walker.decode(readJson(stored));
      // A driver that parses gives the document `"1"` as the same text that another gives for the document `1`.
      try {
        return walker.decode(JSON.parse(stored));
      } catch {
        return walker.decode(stored);
      }
    },
  });
  const mark = { converts: shapeConverts(walker.root) };
  // `defineCodec` knows one type for both directions.
  return Object.freeze({ "~enumkit/json-column": mark, shape, ...codec }) as JsonColumnCodec<Infer<S>, Encodable<S>>;
}

/** Whether `value` was made by `jsonColumn`, also by that of another copy of this package. */
export function isJsonColumn(value: unknown): value is AnyJsonColumn {
  return typeof value === "object" && value !== null && "~enumkit/json-column" in value;
}

function checkUnnamed(value: unknown): Issue | undefined {
  const issue = findUnwritable(value, false);
  if (issue?.code !== "unsafe_integer") return issue;
  return {
    ...issue,
    message: `${quote(issue.input)} is beyond 2^53, where drivers lose digits. Store it as a string.`,
  };
}

function writeJson(data: unknown): string {
  const text: string | undefined = JSON.stringify(data, (_, value) =>
    typeof value === "bigint" ? Number(value) : value,
  );
  if (text === undefined) throw new EnumError("invalid_type", `JSON cannot hold ${quote(data)}.`);
  return text;
}

function readJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const message = `The stored text is not valid JSON: ${quote(messageOf(cause))}.`;
    throw decodeError([{ code: "syntax", message, path: [], input: text }], { cause });
  }
}
