import type { Shape } from "@enumkit/core";
import {
  checkLimit,
  decodeText,
  type NameOptions,
  type ShapeWalker,
  type Slot,
  shapeWalker,
  slotOf,
} from "@enumkit/core/adapter";
import type { YamlOptions } from "../options.js";
import { construct } from "./construct.js";
import { explained } from "./explain.js";
import { locator } from "./locate.js";
import { isBlank } from "./scalars.js";
import { Stream, type StreamOptions } from "./stream.js";

/** A parsed text, and the roots of its documents. A blank one, as after a last `---`, counts only if it may be null. */
export interface Documents {
  readonly stream: Stream;
  readonly roots: readonly number[];
}

/** A shape and its options, ready to read texts. */
export class Reader {
  readonly walker: ShapeWalker<unknown>;
  readonly slot: Slot;
  readonly streamOptions: StreamOptions;
  readonly #shape: Shape;
  readonly #options: YamlOptions & NameOptions & { readonly inPlace: true };
  #listWalker: ShapeWalker<unknown> | undefined;

  constructor(shape: Shape, options: YamlOptions) {
    checkLimit("maxSize", options.maxSize);
    checkLimit("maxExpansion", options.maxExpansion);
    const { exact, maxExpansion = 2 ** 24, bigint = false } = options;
    this.#shape = shape;
    // `construct` gives each use of an alias a copy, so the walker may change the data.
    this.#options = { ...options, lenient: !exact, unicode: true, quoted: true, inPlace: true };
    this.walker = shapeWalker(shape, this.#options);
    this.slot = slotOf(this.walker.root, this.#options);
    this.streamOptions = { maxDepth: this.walker.maxDepth, maxExpansion, bigint };
  }

  /** Takes documents as a list, so that one error has the faults of them all. */
  get listWalker(): ShapeWalker<unknown> {
    this.#listWalker ??= shapeWalker<Shape>([this.#shape], { ...this.#options, maxDepth: this.walker.maxDepth + 1 });
    return this.#listWalker;
  }

  parse(input: string | Uint8Array): Documents {
    const stream = new Stream(decodeText(input, this.#options), this.streamOptions);
    const filled = stream.roots.filter((root) => !isBlank(stream, root));
    return { stream, roots: filled.length < stream.roots.length && this.#takesNull() ? stream.roots : filled };
  }

  decode(stream: Stream, root: number): unknown {
    const data = construct(stream, root, this.slot);
    return explained(() => this.walker.decode(data, locator(stream, root, this.slot)));
  }

  decodeAll({ stream, roots }: Documents): unknown {
    const data = roots.map((root, index) => construct(stream, root, this.slot, [index]));
    return explained(() => this.listWalker.decode(data, locator(stream, roots, this.slot)));
  }

  #takesNull(): boolean {
    try {
      this.walker.decode(null);
      return true;
    } catch {
      return false;
    }
  }
}
