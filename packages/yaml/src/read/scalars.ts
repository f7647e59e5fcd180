import type { Path } from "@enumkit/core";
import { decodeError, type Slot } from "@enumkit/core/adapter";
import { EVENT_ID, getScalarValue, intCoreTag, SCALAR_STYLE, type ScalarEvent } from "js-yaml";
import { ABSENT } from "./absent.js";
import { bareValue, exactInteger, hasBranch, takesText, valueUnder } from "./plain-value.js";
import type { Stream } from "./stream.js";
import { taggedValue } from "./tags.js";
import { expand, isTemplate } from "./variables.js";

/** A scalar's value: its own text where an enum is expected, and elsewhere what js-yaml's `load` gives. */
export function scalarValue(stream: Stream, node: number, slot: Slot | undefined, path: Path): unknown {
  const template =
    stream.options.variables && expands(slot) ? getScalarValue(stream.text, stream.event(node) as ScalarEvent) : "";
  if (!template.includes("$")) return unexpandedValue(stream, node, slot, path);
  const text = expanded(stream, node, template, path);
  // As in Compose, the result is text, which a field of another type converts.
  if (takesText(slot, text) || !CONVERTING.some((kind) => hasBranch(slot, kind))) return text;
  return withDigits(stream, node, slot, text, bareValue(slot, text, stream.isVersion11(node)) ?? text);
}

const CONVERTING = ["number", "code", "boolean"] as const;

/** As `scalarValue`, with no variable expanded: for a key. */
export function unexpandedValue(stream: Stream, node: number, slot: Slot | undefined, path: Path): unknown {
  const event = stream.event(node) as ScalarEvent;
  const text = getScalarValue(stream.text, event);
  let value: unknown = text;
  if (event.tagStart !== ABSENT) value = valueUnder(slot, text, taggedValue(stream, node, path));
  else if (event.style === SCALAR_STYLE.PLAIN) value = bareValue(slot, text, stream.isVersion11(node));
  return withDigits(stream, node, slot, text, value);
}

/** As a bigint, a long integer cannot be rounded into a `Number` field. */
function withDigits(stream: Stream, node: number, slot: Slot | undefined, text: string, value: unknown): unknown {
  if (typeof value !== "number" || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  if (!stream.options.bigint && !hasBranch(slot, "number")) return value;
  return exactInteger(text, stream.isVersion11(node), stream.tags.get(node) === intCoreTag.tagName) ?? value;
}

/** Variables are expanded where the shape says what is expected, and not in what it passes through. */
export function expands(slot: Slot | undefined): boolean {
  return slot !== undefined && slot.kind !== "anything";
}

function expanded(stream: Stream, node: number, template: string, path: Path): string {
  const result = expand(template, stream.options.variables ?? {});
  if (typeof result === "string") return result;
  if (stream.options.keepsBadTemplates) return template;
  throw decodeError([stream.issueAt(node, { ...result, path: [...path] })]);
}

/** The text of a scalar that gets its value from a variable. */
export function templateOf(stream: Stream, node: number, slot: Slot | undefined): string | undefined {
  const event = stream.event(node);
  if (!stream.options.variables || !expands(slot) || event.type !== EVENT_ID.SCALAR) return undefined;
  const text = getScalarValue(stream.text, event);
  return isTemplate(text) ? text : undefined;
}

/** Whether nothing at all is written for a node. */
export function isBlank(stream: Stream, node: number): boolean {
  const event = stream.event(node);
  return event.type === EVENT_ID.SCALAR && event.valueStart === ABSENT && event.tagStart === ABSENT;
}
