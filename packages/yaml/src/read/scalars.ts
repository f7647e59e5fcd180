import { decodeError, type Path, quote } from "@enumkit/core";
import {
  CORE_SCHEMA,
  constructFromEvents,
  EVENT_ID,
  getScalarValue,
  intCoreTag,
  type MappingEvent,
  mergeTag,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
} from "js-yaml";
import type { Slot } from "../slot.js";
import { ABSENT } from "./absent.js";
import type { Stream } from "./stream.js";

const SCHEMA = CORE_SCHEMA.withTags(mergeTag);

/** A scalar's value: its own text where an enum is expected, and elsewhere what js-yaml's `load` gives. */
export function scalarValue(stream: Stream, node: number, slot: Slot | undefined, path: Path): unknown {
  const event = stream.event(node) as ScalarEvent;
  const text = getScalarValue(stream.text, event);
  let value: unknown = text;
  if (event.tagStart !== ABSENT) value = constructTagged(stream, node, path);
  else if (event.style === SCALAR_STYLE.PLAIN) value = CORE_SCHEMA.resolveImplicitScalarTag(text).value;

  if (slot?.kind === "enum") return typeof value === "object" ? value : text;
  if (typeof value !== "number" || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  // As a bigint, a long integer is refused by a `Number` field and not rounded into it.
  const keepsDigits = stream.options.bigint || slot?.kind === "number";
  return keepsDigits && intCoreTag.checkPattern(text) ? BigInt(text) : value;
}

/**
 * What js-yaml makes of a node that has an explicit tag, leaving out a collection's contents.
 * @throws DecodeError `invalid_tag` when the tag is unknown or does not fit.
 */
export function constructTagged(stream: Stream, node: number, path: Path): unknown {
  const event = stream.event(node) as ScalarEvent | MappingEvent | SequenceEvent;
  const pop = { type: EVENT_ID.POP };
  const events = [stream.documentOf(node), event, ...(event.type === EVENT_ID.SCALAR ? [pop] : [pop, pop])];
  try {
    return constructFromEvents(events, { source: stream.text, schema: SCHEMA })[0];
  } catch (cause) {
    const tag = quote(stream.text.slice(event.tagStart, event.tagEnd));
    const message = `The tag ${tag} is unknown, or does not fit this value. The known ones are !!str, !!int, !!float, !!bool, !!null, !!seq and !!map.`;
    throw decodeError([stream.issueAt(node, { code: "invalid_tag", message, path: [...path] })], { cause });
  }
}

/** Whether nothing at all is written for a node. */
export function isBlank(stream: Stream, node: number): boolean {
  const event = stream.event(node);
  return event.type === EVENT_ID.SCALAR && event.valueStart === ABSENT && event.tagStart === ABSENT;
}
