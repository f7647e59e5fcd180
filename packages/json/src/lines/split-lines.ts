import { EnumError } from "@enumkit/core";
import { encodingOf, isBytes, quote } from "@enumkit/core/adapter";

type Chunk = string | Uint8Array;

/** A web stream, as far as it is read. Not every browser lets one be iterated. */
interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Chunk | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** Text or bytes in pieces: a Node stream, a web stream, or any iterable. */
export type ChunkSource = AsyncIterable<Chunk> | Iterable<Chunk> | WebStream;

export async function* chunksOf(source: ChunkSource): AsyncGenerator<Chunk, void> {
  if (typeof source === "string" || isBytes(source)) yield source;
  else if (Object(source) !== source) throw notChunks(source);
  else if (Symbol.asyncIterator in source || Symbol.iterator in source) yield* source;
  else if (typeof source.getReader !== "function") throw notChunks(source);
  else {
    const reader = source.getReader();
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value as Chunk;
    } finally {
      reader.cancel().catch(() => {});
      reader.releaseLock();
    }
  }
}

function notChunks(given: unknown): EnumError {
  return new EnumError("invalid_type", `Expected a stream of text or bytes, but got ${quote(given)}.`);
}

/** Cuts a stream's chunks into lines. It keeps nothing but the line that has not ended yet. */
export class LineSplitter {
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  /** A first byte alone does not tell the encoding. */
  #firstByte: number | undefined;
  #pending = "";

  constructor(
    readonly maxSize: number,
    readonly refuse: (code: string, message: string, cause?: unknown) => Error,
  ) {}

  /** The lines that `chunk` ends. Each is cut only once the one before has been taken, so that a fault has its own line. */
  *push(chunk: Chunk): Generator<string, void> {
    if (typeof chunk === "string") return yield* this.#split(chunk);
    if (!isBytes(chunk)) throw notChunks(chunk);
    const bytes = this.#decoder || this.#firstByte === undefined ? chunk : Uint8Array.from([this.#firstByte, ...chunk]);
    if (!this.#decoder && bytes.length < 2) {
      this.#firstByte = bytes[0];
      return;
    }
    this.#decoder ??= new TextDecoder(encodingOf(bytes), { fatal: true });
    for (let start = 0; start < bytes.length; ) {
      const end = bytes.indexOf(10, start) + 1 || bytes.length;
      yield* this.#split(this.#decode(bytes.subarray(start, end), true));
      start = end;
    }
  }

  /** The last line, which has no line feed. */
  *end(): Generator<string, void> {
    const rest = this.#decoder || this.#firstByte === undefined ? [] : [this.#firstByte];
    this.#decoder ??= new TextDecoder("utf-8", { fatal: true });
    yield* this.#split(`${this.#decode(Uint8Array.from(rest), false)}\n`);
  }

  #decode(bytes: Uint8Array, stream: boolean): string {
    try {
      return this.#decoder?.decode(bytes, { stream }) ?? "";
    } catch (cause) {
      const message = `The bytes of this line are not valid ${this.#decoder?.encoding.toUpperCase()}. Save the file as UTF-8.`;
      throw this.refuse("invalid_encoding", message, cause);
    }
  }

  *#split(text: string): Generator<string, void> {
    for (let start = 0; start < text.length; ) {
      const end = text.indexOf("\n", start);
      const line = this.#pending + text.slice(start, end < 0 ? undefined : end);
      if (line.length > this.maxSize) {
        throw this.refuse(
          "limit_exceeded",
          `This line is over the limit of ${this.maxSize}. Raise maxSize to read it.`,
        );
      }
      this.#pending = end < 0 ? line : "";
      if (end < 0) return;
      yield line;
      start = end + 1;
    }
  }
}
