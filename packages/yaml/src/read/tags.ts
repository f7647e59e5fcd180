import type { Path } from "@enumkit/core";
import { decodeError, quote } from "@enumkit/core/adapter";
import {
  boolCoreTag,
  CORE_SCHEMA,
  type DocumentEvent,
  EVENT_ID,
  getScalarValue,
  intCoreTag,
  type MappingEvent,
  mapTag,
  mergeTag,
  NOT_RESOLVED,
  type ScalarEvent,
  type SequenceEvent,
  seqTag,
} from "js-yaml";
import { booleanWord, plainValue } from "./plain-value.js";
import type { Stream } from "./stream.js";

const SCHEMA = CORE_SCHEMA.withTags(mergeTag);

/** The full names of the tags that YAML's core schema reads. */
const KNOWN = /^(!|tag:yaml\.org,2002:(str|int|float|bool|null|seq|map|merge))$/;

/** A tag in its short form, or else verbatim. It holds nothing that would end it inside brackets. */
const WRITABLE = /^(!!?[\w#;/?:@&=+$.~*'()%-]+|!<[\w#;/?:@&=+$,.!~*'()[\]%-]+>)$/;

const standardName = /* @__PURE__ */ tagNamesIn({ directives: [] });

/** Whether a `YamlTag` with this tag would read back as one. */
export function isForeignTag(tag: unknown): tag is string {
  return typeof tag === "string" && WRITABLE.test(tag) && !KNOWN.test(standardName(tag));
}

/** A node's tag, if YAML does not define it. One that needs its document's `%TAG` is given in full. */
export function foreignTag(stream: Stream, node: number): string | undefined {
  const name = stream.tags.get(node);
  if (name === undefined || KNOWN.test(name)) return undefined;
  const { tagStart, tagEnd } = stream.event(node) as ScalarEvent;
  const written = stream.text.slice(tagStart, tagEnd);
  return standardName(written) === name ? written : `!<${name}>`;
}

/** A function from a tag as a document writes it, such as `!!str`, to its full name. */
export function tagNamesIn({ directives }: Pick<DocumentEvent, "directives">): (written: string) => string {
  const prefixes = new Map(directives.flatMap((each) => (each.kind === "tag" ? [[each.handle, each.prefix]] : [])));
  return (written) => {
    if (written === "!") return written;
    if (written.startsWith("!<")) return written.slice(2, -1);
    const handle = written.slice(0, written.lastIndexOf("!") + 1);
    return (prefixes.get(handle) ?? (handle === "!!" ? "tag:yaml.org,2002:" : handle)) + written.slice(handle.length);
  };
}

/**
 * What js-yaml's `load` makes of a node that has an explicit tag, leaving out a collection's contents.
 * @throws DecodeError `invalid_tag` when the tag is foreign or does not fit.
 */
export function taggedValue(stream: Stream, node: number, path: Path): unknown {
  const event = stream.event(node) as ScalarEvent | MappingEvent | SequenceEvent;
  const name = stream.tags.get(node) as string;
  const text = event.type === EVENT_ID.SCALAR ? getScalarValue(stream.text, event) : undefined;
  if (name === "!") return text;
  if (name === mapTag.tagName && (event.type === EVENT_ID.MAPPING || text === "")) return {};
  if (name === seqTag.tagName && (event.type === EVENT_ID.SEQUENCE || text === "")) return [];
  if (text !== undefined && name === intCoreTag.tagName && stream.isVersion11(node)) {
    const integer = plainValue(text, true);
    if (Number.isInteger(integer) && !text.includes(".")) return integer;
  }
  const word = name === boolCoreTag.tagName ? booleanWord(text ?? "") : undefined;
  if (word !== undefined) return word;
  const value = text === undefined ? undefined : SCHEMA.lookupScalarTag(name)?.resolve(text, true, name);
  if (value !== undefined && value !== NOT_RESOLVED) return value;

  const tag = quote(stream.text.slice(event.tagStart, event.tagEnd));
  const message = foreignTag(stream, node)
    ? `The shape takes no tag such as ${tag} here. To allow one, use either(…, YamlTag).`
    : `The tag ${tag} does not fit this value.`;
  throw decodeError([stream.issueAt(node, { code: "invalid_tag", message, path: [...path] })]);
}
