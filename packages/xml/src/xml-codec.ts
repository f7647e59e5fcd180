import {
  type Codec,
  type Encodable,
  EnumError,
  type FileDecoder,
  type Infer,
  type Shape,
  type ShapeOptions,
  type SizeLimit,
} from "@enumkit/core";
import { checkLimit, defineCodec, quote, shapeWalker, slotOf } from "@enumkit/core/adapter";
import { checkShape } from "./check-shape.js";
import { isName } from "./element.js";
import { readDocument } from "./read/read-document.js";
import { sourceText } from "./read/source-text.js";
import { ElementWriter } from "./write/element-writer.js";
import { print } from "./write/print.js";

export interface XmlOptions extends ShapeOptions, SizeLimit {
  /** The name of the root element. A document with another root is refused. */
  readonly root: string;
  /** Write one element to a line, indented by this many spaces or by this string. By default there is no space. */
  readonly indent?: number | string;
  /** Start with `<?xml version="1.0" encoding="UTF-8"?>` on a line of its own, as Go's `xml.Header`. */
  readonly declaration?: boolean;
  /** Read names exactly. By default another letter case and space around a name are read too. */
  readonly exact?: boolean;
}

/** Writes XML text, and reads text or bytes. `encode` also takes a `Loose`. */
export interface XmlCodec<T, Loose = never> extends Codec<T, string, string | Uint8Array>, FileDecoder<T> {
  readonly encode: (value: T | Loose) => string;
}

/**
 * XML for an enum, or for a whole document that holds enums, as Go's `encoding/xml` writes it. A field is a child
 * element unless it is an `attribute` or `chardata`, and a list is its element repeated. A DOCTYPE is refused.
 *
 * @example
 * const server = xmlCodec({ id: attribute(String), status: Status }, { root: "server" });
 * server.decode('<server id="a"><status>active</status></server>');
 *
 * @throws EnumError `invalid_shape` or `invalid_option`
 */
export function xmlCodec<const S extends Shape>(shape: S, options: XmlOptions): XmlCodec<Infer<S>, Encodable<S>> {
  const root = rootIn(options);
  const indent = indentIn(options);
  checkLimit("maxSize", options.maxSize);
  const names = { lenient: !options.exact, unicode: true };
  const walker = shapeWalker(shape, { ...options, ...names, inPlace: true });
  const slot = slotOf(walker.root, names);
  checkShape(slot);

  const head = options.declaration ? '<?xml version="1.0" encoding="UTF-8"?>\n' : "";
  const encode = (value: Infer<S>): string =>
    head + print(new ElementWriter(walker.maxDepth).writeRoot(root, walker.encode(value), slot), indent);
  const decode = (input: string | Uint8Array): Infer<S> =>
    readDocument(sourceText(input, options), { root, slot, walker, strict: options.strict });
  // `defineCodec` knows one type for both directions.
  return defineCodec({ encode, decode, decodeFile: decode }) as XmlCodec<Infer<S>, Encodable<S>>;
}

function rootIn(options: XmlOptions | undefined): string {
  const root = options?.root;
  if (typeof root === "string" && isName(root)) return root;
  throw new EnumError(
    "invalid_option",
    `root must be an element's name, as in { root: "server" }, but got ${quote(root)}.`,
  );
}

function indentIn({ indent = "" }: XmlOptions): string {
  if (typeof indent === "string" && /^[ \t]*$/.test(indent)) return indent;
  if (typeof indent === "number" && Number.isInteger(indent) && indent >= 0 && indent <= 100) return " ".repeat(indent);
  throw new EnumError("invalid_option", `indent must be spaces, tabs or a number of spaces, but got ${quote(indent)}.`);
}
