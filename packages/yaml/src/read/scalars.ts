import type { Path } from "@enumkit/core";
import type { Slot } from "@enumkit/core/adapter";
import { CORE_SCHEMA, EVENT_ID, getScalarValue, intCoreTag, SCALAR_STYLE, type ScalarEvent } from "js-yaml";
import { ABSENT } from "./absent.js";
import type { Stream } from "./stream.js";
import { taggedValue } from "./tags.js";

/** A scalar's value: its own text where an enum is expected, and elsewhere what js-yaml's `load` gives. */
export function scalarValue(stream: Stream, node: number, slot: Pick<Slot, "kind"> | undefined, path: Path): unknown {
  const event = stream.event(node) as ScalarEvent;
  const text = getScalarValue(stream.text, event);
  let value: unknown = text;
  if (event.tagStart !== ABSENT) value = taggedValue(stream, node, path);
  else if (event.style === SCALAR_STYLE.PLAIN) value = CORE_SCHEMA.resolveImplicitScalarTag(text).value;

  if (slot?.kind === "enum") return typeof value === "object" ? value : text;
  if (typeof value !== "number" || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  // As a bigint, a long integer cannot be rounded into a `Number` field.
  const keepsDigits = stream.options.bigint || slot?.kind === "number";
  const isInteger = intCoreTag.checkPattern(text) || stream.tags.get(node) === intCoreTag.tagName;
  if (!keepsDigits || !isInteger) return value;
  // BigInt takes no sign before `0x`.
  return BigInt(text.replace(/^[-+]/, "")) * (value < 0 ? -1n : 1n);
}

/** Whether nothing at all is written for a node. */
export function isBlank(stream: Stream, node: number): boolean {
  const event = stream.event(node);
  return event.type === EVENT_ID.SCALAR && event.valueStart === ABSENT && event.tagStart === ABSENT;
}
