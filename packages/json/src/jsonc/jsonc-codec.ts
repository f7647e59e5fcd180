import {
  anything,
  type Encodable,
  EnumError,
  type Infer,
  type Issue,
  type MemberAt,
  type MemberPath,
  type Shape,
} from "@enumkit/core";
import {
  applyPatches,
  type Change,
  decodeText,
  defineCodec,
  editError,
  planUpdate,
  quote,
  type ShapeWalker,
  shapeWalker,
  slotOf,
  toTarget,
} from "@enumkit/core/adapter";
import type { JsonCodec } from "../json-codec.js";
import { type JsonOptions, jsonWalker, writeJson } from "../json-walker.js";
import { placesOf, readJson } from "../read-json.js";
import { ChangeWriter } from "./change-writer.js";
import { canonicalNames, memberChange } from "./changes.js";
import { skipSpace } from "./entries.js";
import { type Stripped, stripComments } from "./strip-comments.js";

export interface JsoncOptions extends JsonOptions {
  /** Read a name only as it is declared. By default another letter case, and space around it, are read too. */
  readonly exact?: boolean;
}

/** What `jsoncCodec` returns. Its functions need no `this`, so they can be passed around. */
export interface JsoncCodec<S> extends JsonCodec<Infer<S>, Encodable<S>> {
  /**
   * The text with one member changed and every other byte the same. A missing last key is added to its object, and
   * with `create` so are its parents. The other values need not be valid.
   * @example tsconfig.set(text, ["compilerOptions", "target"], Target.Es2022)
   * @throws EnumError `missing_parent`, `invalid_path`, `not_a_member`, or what `decode` throws for a text that is not JSON.
   */
  readonly set: <const P extends MemberPath<S>>(
    text: string,
    path: P,
    member: NoInfer<MemberAt<S, P>>,
    options?: { readonly create?: boolean },
  ) => string;
  /**
   * The text with aliases and other letter cases rewritten to canonical names, and every other byte the same.
   * @throws EnumError what `decode` throws.
   */
  readonly normalize: (text: string) => string;
  /**
   * The text changed so that it decodes to `value`. Only what differs is edited, and a fallback is not written out.
   * @throws EnumError what `decode` and `encode` throw.
   */
  readonly update: (text: string, value: Infer<S> | Encodable<S>) => string;
}

/**
 * Reads, writes and edits JSON with comments and trailing commas, such as `tsconfig.json`. People type it, so another
 * letter case of a name is read too.
 * @example jsoncCodec({ target: Target }).decode('{ "target": "ES2022", // for Node 20\n}')
 * @throws EnumError `invalid_shape` or `invalid_option`
 */
export function jsoncCodec<const S extends Shape>(shape: S, options: JsoncOptions = {}): JsoncCodec<S> {
  const names = { lenient: !options.exact, unicode: true };
  const walker = jsonWalker<Shape>(shape, { ...options, ...names });
  const slot = slotOf(walker.root, names);
  let editing: ShapeWalker<unknown> | undefined;
  /** An edit reports no deprecated member, and needs a document's data beside its value. */
  const editor = (): ShapeWalker<unknown> => {
    editing ??= shapeWalker<Shape>(shape, {
      ...options,
      ...names,
      onDeprecated: undefined,
      inPlace: false,
      trustSchemas: true,
    });
    return editing;
  };
  /** For `set`, which checks no value. */
  const anyData = shapeWalker(anything, { maxDepth: walker.maxDepth });

  const read = (text: Stripped, using: ShapeWalker<unknown>): { data: unknown; decoded: unknown } => {
    const defaults = hasOnlyComments(text) ? defaultsOf(using) : undefined;
    return defaults ?? readJson(text.json, using, options.bigint, text);
  };
  const parse = (text: string): Stripped => {
    if (typeof text === "string") return stripComments(decodeText(text, options));
    throw new EnumError("invalid_type", `Expected text to edit, but got ${quote(text)}. For a file, use editFile.`);
  };
  const changed = (text: Stripped, change: Change | undefined): string => {
    if (!change) return text.source;
    const writer = new ChangeWriter(text, options);
    const patches = hasOnlyComments(text)
      ? [writer.appended(change.value, slot)]
      : writer.patches(skipSpace(text.json, 0), change, slot, []);
    return applyPatches(text.source, patches);
  };
  const located = ({ json, source }: Stripped, issue: Issue): Issue => ({
    ...issue,
    ...placesOf([issue], json, source)[0],
  });

  const decode = (input: string | Uint8Array): unknown =>
    read(stripComments(decodeText(input, options)), walker).decoded;
  const encode = (value: unknown): string => writeJson(walker.encode(value), options.indent ?? 2);
  return {
    // The walker has checked what `Infer` says.
    ...(defineCodec({ encode, decode, decodeFile: decode }) as JsonCodec<Infer<S>, Encodable<S>>),
    set(source, path, member, { create = false } = {}) {
      const text = parse(source);
      const data = hasOnlyComments(text) ? undefined : readJson(text.json, anyData, options.bigint, text).data;
      const target = toTarget(slot, data, path, member);
      return changed(
        text,
        memberChange(data, target, create, (issue) => located(text, issue)),
      );
    },
    normalize(source) {
      const text = parse(source);
      return changed(text, canonicalNames(read(text, editor()).data, slot));
    },
    update(source, value) {
      const text = parse(source);
      const update = planUpdate(editor(), slot, read(text, editor()), value);
      const result = changed(text, update?.change);
      const issue = update?.verify(() => read(stripComments(result), editor()).decoded);
      if (issue) throw editError(located(text, issue));
      return result;
    },
  };
}

function hasOnlyComments({ json, source }: Stripped): boolean {
  return skipSpace(json, 0) === json.length && source.trim() !== "";
}

/** What a text of only comments stands for, where the shape has every default. */
function defaultsOf(walker: ShapeWalker<unknown>): { data: unknown; decoded: unknown } | undefined {
  try {
    return { data: {}, decoded: walker.decode({}) };
  } catch {
    return undefined;
  }
}
