import { EnumError, type Shape } from "@enumkit/core";
import {
  checkLimit,
  decodeText,
  quote,
  type ShapeWalker,
  type Slot,
  shapeWalker,
  slotOf,
  type WalkerOptions,
} from "@enumkit/core/adapter";
import type { YamlOptions } from "../options.js";
import { blankValue } from "./blank.js";
import { construct } from "./construct.js";
import { type Documents, emptyError } from "./documents.js";
import { explained } from "./explain.js";
import { placesIn } from "./locate.js";
import { isBlank } from "./scalars.js";
import { Stream, type StreamOptions } from "./stream.js";

/** A shape and its options, ready to read texts. */
export class Reader {
  readonly walker: ShapeWalker<unknown>;
  readonly slot: Slot;
  readonly streamOptions: StreamOptions;
  readonly #shape: Shape;
  readonly #options: YamlOptions & WalkerOptions;
  #listWalker: ShapeWalker<unknown> | undefined;

  constructor(shape: Shape, options: YamlOptions, walkerOptions?: WalkerOptions) {
    checkLimit("maxSize", options.maxSize);
    checkLimit("maxExpansion", options.maxExpansion);
    const { exact, maxExpansion = 2 ** 24, bigint = false, version = "1.2", variables } = options;
    if (version !== "1.1" && version !== "1.2") {
      throw new EnumError("invalid_option", `version must be the text "1.1" or "1.2", but got ${quote(version)}.`);
    }
    if (variables !== undefined && (Object(variables) !== variables || Symbol.iterator in variables)) {
      throw new EnumError("invalid_option", "variables must be an object of texts, such as process.env.");
    }
    this.#shape = shape;
    // `construct` gives each use of an alias a copy, so the walker may change the data.
    this.#options = { ...options, lenient: !exact, unicode: true, quoted: true, inPlace: true, ...walkerOptions };
    this.walker = shapeWalker(shape, this.#options);
    this.slot = slotOf(this.walker.root, this.#options);
    this.streamOptions = { maxDepth: this.walker.maxDepth, maxExpansion, bigint, version, variables };
  }

  /** Takes documents as a list, so that one error has the faults of them all. */
  get listWalker(): ShapeWalker<unknown> {
    this.#listWalker ??= shapeWalker<Shape>([this.#shape], {
      ...this.#options,
      maxDepth: this.walker.maxDepth + 1,
      rootDepth: 1,
    });
    return this.#listWalker;
  }

  parse(input: string | Uint8Array, options: StreamOptions = this.streamOptions): Documents {
    const stream = new Stream(decodeText(input, this.#options), options);
    const filled = stream.roots.filter((root) => !isBlank(stream, root));
    return { stream, roots: filled.length < stream.roots.length && this.#takes(null) ? stream.roots : filled };
  }

  /**
   * A document's data and its value. A text of only comments, which has no `root` or a blank one, gives the defaults.
   * @throws DecodeError `empty_input` if the shape does not have them all.
   */
  read(stream: Stream, root: number | undefined): { readonly data: unknown; readonly decoded: unknown } {
    if (root === undefined || (isBlank(stream, root) && !this.#takes(null))) {
      const data = blankValue(this.slot);
      if (data === null || !this.#takes(blankValue(this.slot))) throw emptyError(stream);
      return { data, decoded: this.walker.decode(data) };
    }
    const data = construct(stream, root, this.slot);
    return {
      data,
      decoded: explained((locate) => this.walker.decode(data, locate), placesIn(stream, root, this.slot)),
    };
  }

  decodeAll({ stream, roots }: Documents): unknown {
    const data = roots.map((root, index) => construct(stream, root, this.slot, [index]));
    return explained((locate) => this.listWalker.decode(data, locate), placesIn(stream, roots, this.slot));
  }

  #takes(data: unknown): boolean {
    try {
      this.walker.decode(data);
      return true;
    } catch {
      return false;
    }
  }
}
