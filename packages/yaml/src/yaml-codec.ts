import { type Codec, type Encodable, EnumError, type FileDecoder, type Infer, type Shape } from "@enumkit/core";
import { defineCodec, quote } from "@enumkit/core/adapter";
import type { NormalizeOptions, SetOptions, UpdateOptions } from "./edit/edit-options.js";
import { normalizeIn } from "./edit/normalize.js";
import { setIn } from "./edit/set.js";
import { updateIn } from "./edit/update.js";
import type { MemberAt, YamlPath } from "./edit/yaml-path.js";
import type { YamlOptions } from "./options.js";
import { type Documents, documentAt, onlyDocument } from "./read/documents.js";
import { Reader } from "./read/reader.js";
import { withinStack } from "./read/syntax-error.js";
import { print } from "./write/string-node.js";
import { toNode } from "./write/to-node.js";

/** What `yamlCodec` returns. Its functions need no `this`, so they can be passed around. Those that write also take a `Loose`. */
export interface YamlCodec<S, Loose = never>
  extends Codec<Infer<S>, string, string | Uint8Array>,
    FileDecoder<Infer<S>> {
  readonly encode: (value: Infer<S> | Loose) => string;
  /**
   * Reads the documents of a text that has any number of them. The path of an issue starts with its document's index.
   * @throws DecodeError with the faults of all the documents.
   */
  readonly decodeAll: (input: string | Uint8Array) => Infer<S>[];
  /**
   * Writes each value as a document, with `---` between them.
   * @throws EnumError as `encode`.
   */
  readonly encodeAll: (values: readonly (Infer<S> | Loose)[]) => string;
  /**
   * The text with one scalar changed and every other byte the same. A missing last key is added to its mapping.
   * @example compose.set(text, ["services", "web", "restart"], Restart.Always)
   * @throws EnumError `missing_parent`, `behind_alias`, `behind_variable`, `shared_value`, `invalid_path`, `not_a_member`, or what
   * `decode` throws for a text that is not YAML.
   */
  readonly set: <const P extends YamlPath<S>>(
    text: string,
    path: P,
    member: NoInfer<MemberAt<S, P>>,
    options?: SetOptions,
  ) => string;
  /**
   * The text with aliases and other letter cases rewritten to canonical names, in every document, and every other
   * byte the same. Unless `shared` is set, it decodes to the same value as before.
   * @example compose.normalize("restart: ALWAYS # for now\n") // "restart: always # for now\n"
   * @throws EnumError `edit_failed`, or what `decode` throws.
   */
  readonly normalize: (text: string, options?: NormalizeOptions) => string;
  /**
   * The text changed so that it decodes to `value`. Only what differs is edited, and a fallback is not written out.
   * @example const config = compose.decode(text); config.services.web.ports.push("443:443"); compose.update(text, config);
   * @throws EnumError `behind_alias`, `behind_variable`, `shared_value`, `edit_failed`, or what `decode` and `encode` throw.
   */
  readonly update: (text: string, value: Infer<S> | Loose, options?: UpdateOptions) => string;
}

/**
 * Reads, writes and edits YAML that holds an enum, or a shape with enums in it. An enum field reads its scalar's
 * source text, so bare `no` and `1.10` are names there.
 * @example yamlCodec({ restart: Restart }).decode("restart: no\n") // { restart: Restart.No }
 * @throws EnumError `invalid_shape` or `invalid_option`
 */
export function yamlCodec<const S extends Shape>(shape: S, options: YamlOptions = {}): YamlCodec<S, Encodable<S>> {
  const reader = new Reader(shape, options);
  const { slot, streamOptions } = reader;
  let editing: Reader | undefined;
  /** An edit reports no deprecated member, and needs a document's data beside its value. */
  const editor = (): Reader => {
    editing ??= new Reader(shape, options, { onDeprecated: undefined, inPlace: false, trustSchemas: true });
    return editing;
  };

  // The walker has checked what `Infer` says.
  const decode = (input: string | Uint8Array): Infer<S> =>
    withinStack(() => {
      const documents = reader.parse(input);
      return reader.read(documents.stream, onlyDocument(documents, "Read them with decodeAll.")).decoded as Infer<S>;
    });
  const encode = (value: unknown): string => print([toNode(reader.walker.encode(value), slot, streamOptions)]);
  const all = defineCodec<unknown, string, string | Uint8Array>({
    decode: (input: string | Uint8Array) => withinStack(() => reader.decodeAll(reader.parse(input))),
    encode(values): string {
      const documents = reader.listWalker.encode(values) as unknown[];
      return print(documents.map((data, index) => toNode(data, slot, streamOptions, [index])));
    },
  });

  const edit = (text: string, change: (documents: Documents) => string, keepsBadTemplates = false): string => {
    if (typeof text === "string")
      return withinStack(() => change(reader.parse(text, { ...streamOptions, keepsBadTemplates })));
    throw new EnumError("invalid_type", `Expected text to edit, but got ${quote(text)}. For a file, use editFile.`);
  };

  const one = defineCodec<unknown, string, string | Uint8Array>({ encode, decode, decodeFile: decode });
  return {
    ...(one as Codec<Infer<S>, string, string | Uint8Array> & FileDecoder<Infer<S>>),
    encode: one.encode,
    decodeAll: (input) => all.decode(input) as Infer<S>[],
    encodeAll: all.encode,
    set: (text, path, member, setOptions = {}) =>
      edit(
        text,
        (documents) => setIn(documents.stream, rootToEdit(documents, setOptions), slot, [path, member], setOptions),
        true,
      ),
    normalize: (text, normalizeOptions = {}) =>
      edit(text, (documents) => {
        const { stream, roots } = documents;
        if (roots.length === 1) editor().read(stream, roots[0]);
        else editor().decodeAll(documents);
        return normalizeIn(stream, roots, slot, normalizeOptions);
      }),
    update: (text, value, updateOptions = {}) =>
      edit(text, (documents) => updateIn(editor(), documents.stream, rootToEdit(documents, updateOptions), value)),
  };
}

function rootToEdit(documents: Documents, { document }: UpdateOptions): number | undefined {
  if (document !== undefined) return documentAt(documents, document);
  return onlyDocument(documents, "Say which one to change, with { document: index }.");
}
