import {
  type AnyEnum,
  type Codec,
  type Encodable,
  EnumError,
  type FileDecoder,
  type Infer,
  type SetShape,
  type SizeLimit,
} from "@enumkit/core";
import {
  checkLimit,
  decodeError,
  decodeText,
  defineCodec,
  type ShapeNode,
  uncompiledWalker,
} from "@enumkit/core/adapter";
import { listSyntax } from "./list-syntax.js";
import type { TextOptions } from "./text-options.js";

/** What one piece of text can hold: a member, a list `[E]` or a `setOf(E)`. */
export type TextShape = AnyEnum | readonly AnyEnum[] | SetShape;

/** Writes and reads a string. A file's last line end is not part of its text. `encode` also takes a `Loose`. */
export interface TextCodec<T, Loose = never> extends Codec<T, string>, FileDecoder<T> {
  readonly encode: (value: T | Loose) => string;
}

/**
 * A member as its name, or several as a list. Another letter case and space around a name are accepted where
 * that is unambiguous.
 *
 * @example
 * textCodec(LogLevel).decode(" WARN "); // LogLevel.Warn
 * textCodec(setOf(Permission)).decode("read, write");
 *
 * @throws EnumError `invalid_shape`, or `invalid_option` for a bad limit or a name that holds the separator.
 */
export function textCodec<const S extends TextShape>(
  shape: S,
  options: TextOptions & SizeLimit = {},
): TextCodec<Infer<S>, Encodable<S>> {
  checkLimit("maxSize", options.maxSize);
  const walker = uncompiledWalker(shape, { lenient: !options.exact, quoted: true, onDeprecated: options.onDeprecated });
  const e = enumIn(walker.root);
  const list = walker.root.kind === "enum" ? undefined : listSyntax(e, options);
  const decode = (input: string): Infer<S> => {
    const text = decodeText(input, options);
    return walker.decode(list ? list.split(text) : text);
  };
  // `defineCodec` knows one type for both directions.
  return defineCodec({
    // The walker writes a name for an enum, and a list of names for the other two shapes.
    encode: (value: Infer<S>): string =>
      list ? list.join(walker.encode(value) as string[]) : (walker.encode(value) as string),
    decode,
    decodeFile(bytes: Uint8Array): Infer<S> {
      const text = decodeText(bytes, options);
      if (!list && !text.trim() && !e.names.some((name) => !name.trim())) {
        const message = `The file is empty, and needs a name of ${e.name}.`;
        throw decodeError([{ code: "empty_input", message, path: [], input: text }]);
      }
      const line = e.names.includes(text) ? text : text.replace(/\r?\n$/, "");
      return decode(options.exact || list || e.names.includes(line) ? line : line.trim());
    },
  }) as TextCodec<Infer<S>, Encodable<S>>;
}

function enumIn(root: ShapeNode): AnyEnum {
  if (root.kind === "enum" || root.kind === "set") return root.enum;
  if (root.kind === "list" && root.of.kind === "enum") return root.of.enum;
  throw new EnumError(
    "invalid_shape",
    "textCodec takes an enum, [enum] or setOf(enum). For named fields, use readFields.",
  );
}
