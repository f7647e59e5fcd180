import {
  DecodeError,
  type Deprecation,
  type Encodable,
  EnumError,
  type Infer,
  type Issue,
  type Shape,
} from "@enumkit/core";
import { DEFAULT_MAX_SIZE, decodeError, decodeText, defineCodec, describeIssues, quote } from "@enumkit/core/adapter";
import type { JsonCodec } from "../json-codec.js";
import { type JsonOptions, jsonWalker, writeJson } from "../json-walker.js";
import { LineReader, type LineValue } from "./line-reader.js";
import { type ChunkSource, chunksOf, LineSplitter } from "./split-lines.js";

/** As many issues as any error holds. */
const MOST_ISSUES = 100;

export interface JsonLinesOptions extends Omit<JsonOptions, "indent"> {}

/** Writes and reads a list of values, one on each line. The path of an issue starts with the index of its value. */
export interface JsonLinesCodec<T, Loose = never> extends JsonCodec<T[], readonly (T | Loose)[]> {
  /**
   * Gives each value as its line arrives, in constant memory. `maxSize` limits one line.
   * @example for await (const event of events.decodeStream(createReadStream("events.jsonl"))) console.log(event);
   * @throws DecodeError at the first bad line, and whatever the source throws.
   */
  readonly decodeStream: (source: ChunkSource) => AsyncGenerator<T, void>;
  /**
   * Gives a line for each value.
   * @example await pipeline(events.encodeStream(values), createWriteStream("events.jsonl"));
   * @throws EnumError as `encode`.
   */
  readonly encodeStream: (values: AsyncIterable<T | Loose> | Iterable<T | Loose>) => AsyncGenerator<string, void>;
}

/**
 * JSON Lines, also known as NDJSON. `shape` describes one line. Blank lines are skipped, and names are read exactly, but for decomposed accents.
 * @example jsonLinesCodec({ level: Level }).decode('{"level":"info"}\n{"level":"warn"}\n')
 * @throws EnumError `invalid_shape` or `invalid_option`
 */
export function jsonLinesCodec<const S extends Shape>(
  shape: S,
  options: JsonLinesOptions = {},
): JsonLinesCodec<Infer<S>, Encodable<S>> {
  const { onDeprecated, bigint, maxSize = DEFAULT_MAX_SIZE } = options;
  const found: Deprecation[] = [];
  const walker = jsonWalker<Shape>(shape, {
    ...options,
    unicode: true,
    onDeprecated: onDeprecated && ((each) => found.push(each)),
  });
  const delivered = ({ value, deprecations }: LineValue<unknown>): Infer<S> => {
    for (const each of deprecations) onDeprecated?.(each);
    // The walker has checked what `Infer` says.
    return value as Infer<S>;
  };

  const decode = (input: string | Uint8Array): Infer<S>[] => {
    const reader = new LineReader(walker, found, bigint);
    const lines: LineValue<unknown>[] = [];
    const issues: Issue[] = [];
    let issueCount = 0;
    const text = decodeText(input, options);
    for (let start = 0; start < text.length; ) {
      const end = text.indexOf("\n", start) + 1 || text.length + 1;
      try {
        const line = reader.read(text.slice(start, end - 1));
        if (line) lines.push(line);
      } catch (error) {
        if (!(error instanceof DecodeError)) throw error;
        issues.push(...error.issues);
        issueCount += error.issueCount;
        // An error costs as much as a hundred good lines, and a file of another format fails on every one.
        if (issues.length >= MOST_ISSUES) break;
      }
      start = end;
    }
    if (issueCount) throw decodeError(issues.slice(0, MOST_ISSUES), { issueCount });
    return lines.map(delivered);
  };

  const lineOf = (value: unknown, index: number): string => {
    try {
      return `${writeJson(walker.encode(value), undefined)}\n`;
    } catch (cause) {
      if (!(cause instanceof EnumError) || !cause.issues.length) throw cause;
      const issues = cause.issues.map((issue) => ({ ...issue, path: [index, ...issue.path] }));
      throw new EnumError(cause.code, describeIssues(issues, cause.issueCount), {
        issues,
        issueCount: cause.issueCount,
        cause,
      });
    }
  };
  const encode = (values: unknown): string => {
    if (Array.isArray(values)) return Array.from(values, lineOf).join("");
    throw new EnumError("invalid_type", `Expected a list of values, but got ${quote(values)}.`);
  };

  return {
    ...(defineCodec<unknown, string, string | Uint8Array>({ encode, decode, decodeFile: decode }) as JsonCodec<
      Infer<S>[],
      unknown
    >),
    async *decodeStream(source) {
      const reader = new LineReader(walker, found, bigint);
      const splitter = new LineSplitter(maxSize, (code, message, cause) => reader.refuse(code, message, cause));
      function* valuesOn(lines: Iterable<string>): Generator<Infer<S>, void> {
        for (const text of lines) {
          const line = reader.read(text);
          if (line) yield delivered(line);
        }
      }
      for await (const chunk of chunksOf(source)) for (const value of valuesOn(splitter.push(chunk))) yield value;
      yield* valuesOn(splitter.end());
    },
    async *encodeStream(values) {
      let index = 0;
      for await (const value of values) yield lineOf(value, index++);
    },
  };
}
