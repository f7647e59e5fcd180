import type { Slot } from "@enumkit/core/adapter";
import { SCALAR_STYLE, type ScalarEvent, type ScalarNode, strTag } from "js-yaml";
import { ABSENT } from "../read/absent.js";
import { bareValue, booleanWord, plainValue } from "../read/plain-value.js";
import type { Stream } from "../read/stream.js";
import { textOf } from "../write/string-node.js";
import { toNode } from "../write/to-node.js";
import type { Written } from "./inline-scalar.js";

const OPPOSITES = [
  ["yes", "no"],
  ["on", "off"],
  ["true", "false"],
];

/** How a scalar's new value is written: in the manner of the old one, so that other programs read the same type. */
export function spelledLike(stream: Stream, node: number, value: unknown, slot: Slot | undefined): Written {
  const event = stream.event(node) as ScalarEvent;
  const isBare = event.style === SCALAR_STYLE.PLAIN && event.tagStart === ABSENT;
  const old = isBare ? stream.text.slice(event.valueStart, event.valueEnd) : "";
  const isVersion11 = stream.isVersion11(node);
  const bare = inMannerOf(old, value, isVersion11);
  if (bare !== undefined && Object.is(bareValue(slot, bare, isVersion11), value)) return { bare };
  const scalar = toNode(value, slot, stream.options) as ScalarNode;
  return scalar.tag === strTag.tagName ? textOf(scalar) : { bare: scalar.value };
}

function inMannerOf(old: string, value: unknown, isVersion11: boolean): string | undefined {
  const pair = OPPOSITES.find((words) => words.includes(old.toLowerCase()));
  if (typeof value === "boolean") return pair && inCaseOf(old, pair[value ? 0 : 1] as string);
  if (typeof value === "string") {
    // A name such as 1.10 needs its quotes: bare, it is another program's 1.1.
    const isNumber =
      typeof plainValue(old, isVersion11) === "number" && /^-?\d/.test(value) && String(Number(value)) === value;
    // Outside YAML 1.1, a bare `no` that only changes its letter case was meant as a name.
    const word = value.toLowerCase();
    const isOpposite = pair?.includes(word) && (pair[0] === "true" || word !== old.toLowerCase());
    const isBoolean = isOpposite || (pair && isVersion11 && booleanWord(value) !== undefined);
    return isNumber || isBoolean ? value : undefined;
  }
  if (!Number.isSafeInteger(value) || (value as number) < 0) return undefined;
  const integer = value as number;
  if (/^0\d+$/.test(old)) return `0${integer.toString(isVersion11 ? 8 : 10)}`;
  if (old.startsWith("0o")) return `0o${integer.toString(8)}`;
  if (old.startsWith("0x")) return `0x${integer.toString(16)}`;
  return /^\d+\.\d+$/.test(old) ? `${integer}.0` : undefined;
}

function inCaseOf(model: string, word: string): string {
  if (model === model.toLowerCase()) return word;
  return model === model.toUpperCase() ? word.toUpperCase() : word.charAt(0).toUpperCase() + word.slice(1);
}
