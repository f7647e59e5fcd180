import {
  type Codec,
  decodeText,
  defineCodec,
  type FileDecoder,
  type Infer,
  type Shape,
  shapeWalker,
} from "@enumkit/core";
import { checkLimits, type YamlOptions } from "./options.js";
import { construct } from "./read/construct.js";
import { documentsOf, onlyDocument } from "./read/documents.js";
import { explained } from "./read/explain.js";
import { locator } from "./read/locate.js";
import { Stream } from "./read/stream.js";
import { withinStack } from "./read/syntax-error.js";
import { toSlot } from "./slot.js";
import { print } from "./write/string-node.js";
import { toNode } from "./write/to-node.js";

/** What `yamlCodec` returns. */
export interface YamlCodec<S> extends Codec<Infer<S>, string, string | Uint8Array>, FileDecoder<Infer<S>> {}

/**
 * Reads and writes YAML documents that hold an enum, or a shape with enums in it.
 * @example yamlCodec({ restart: Restart }).decode("restart: no\n") // { restart: Restart.No }
 * @throws EnumError `invalid_shape` or `invalid_option`
 */
export function yamlCodec<const S extends Shape>(shape: S, options: YamlOptions = {}): YamlCodec<S> {
  checkLimits(options);
  const names = { lenient: !options.exact, unicode: true, quoted: true };
  const walker = shapeWalker(shape, { ...options, ...names, inPlace: true });
  const slot = toSlot(walker.root, names);
  const { maxExpansion = 2 ** 24, bigint = false } = options;
  const limits = { maxDepth: walker.maxDepth, maxExpansion, bigint };

  const decode = (input: string | Uint8Array): Infer<S> =>
    withinStack(() => {
      const stream = new Stream(decodeText(input, options), limits);
      const root = onlyDocument(
        stream,
        documentsOf(stream, () => slot.nullable),
        "Read them with decodeAll.",
      );
      return explained(() => walker.decode(construct(stream, root, slot), locator(stream, root, slot)));
    });
  const encode = (value: Infer<S>): string => print([toNode(walker.encode(value), slot, limits)]);
  return defineCodec({ encode, decode, decodeFile: decode });
}
