import type { Path } from "@enumkit/core";
import { decodeError, quote } from "@enumkit/core/adapter";
import {
  CORE_SCHEMA,
  type DocumentEvent,
  EVENT_ID,
  getScalarValue,
  type MappingEvent,
  mapTag,
  mergeTag,
  NOT_RESOLVED,
  type ScalarEvent,
  type SequenceEvent,
  seqTag,
} from "js-yaml";
import type { Stream } from "./stream.js";

const SCHEMA = CORE_SCHEMA.withTags(mergeTag);

/** A function from a tag as a document writes it, such as `!!str`, to its full name. */
export function tagNamesIn({ directives }: DocumentEvent): (written: string) => string {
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
 * @throws DecodeError `invalid_tag` when the tag is unknown or does not fit.
 */
export function taggedValue(stream: Stream, node: number, path: Path): unknown {
  const event = stream.event(node) as ScalarEvent | MappingEvent | SequenceEvent;
  const name = stream.tags.get(node) as string;
  const text = event.type === EVENT_ID.SCALAR ? getScalarValue(stream.text, event) : undefined;
  if (name === "!") return text;
  if (name === mapTag.tagName && (event.type === EVENT_ID.MAPPING || text === "")) return {};
  if (name === seqTag.tagName && (event.type === EVENT_ID.SEQUENCE || text === "")) return [];
  const value = text === undefined ? undefined : SCHEMA.lookupScalarTag(name)?.resolve(text, true, name);
  if (value !== undefined && value !== NOT_RESOLVED) return value;

  const tag = quote(stream.text.slice(event.tagStart, event.tagEnd));
  const message = `The tag ${tag} is unknown, or does not fit this value. The known ones are !!str, !!int, !!float, !!bool, !!null, !!seq and !!map.`;
  throw decodeError([stream.issueAt(node, { code: "invalid_tag", message, path: [...path] })]);
}
