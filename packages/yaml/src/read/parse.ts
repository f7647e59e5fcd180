import type { DecodeError } from "@enumkit/core";
import { EVENT_ID, type Event, parseEvents, SCALAR_STYLE, YAMLException } from "js-yaml";
import { syntaxError } from "./syntax-error.js";

/** Spaces that the parser is shown, and the text does not have. */
interface Padding {
  readonly at: number;
  readonly width: number;
}

const OFFSETS = ["start", "anchorStart", "anchorEnd", "tagStart", "tagEnd", "valueStart", "valueEnd"] as const;

/** Further in than any key is. */
const WIDE = 256;

/** How many lines are padded one by one, and how many characters that may parse in all. */
const MOST_RETRIES = 100;
const MOST_PARSED = 2 ** 24;

/**
 * js-yaml's events for a text. Other parsers let a line inside brackets or quotes stand under its key, and js-yaml 5
 * does not. So it is then shown a copy with those lines indented.
 * @throws DecodeError `syntax` or `limit_exceeded`
 */
export function parse(text: string, maxDepth: number): Event[] {
  try {
    return parsePadded(text, [], maxDepth);
  } catch (error) {
    if (shallowLine(error) === undefined) throw error;
    const { paddings, events } = padUntilParsed(text, paddingsFor(text), maxDepth);
    const needed = outsideScalars(paddings, events);
    return needed.length === paddings.length ? events : parsePadded(text, needed, maxDepth);
  }
}

/** The start of the line that an error finds too little indented. */
function shallowLine(error: unknown): number | undefined {
  const { cause, issues } = error as DecodeError;
  const isShallow = cause instanceof YAMLException && cause.reason === "deficient indentation";
  return isShallow ? (issues[0]?.offset ?? 0) - (issues[0]?.column ?? 1) + 1 : undefined;
}

/** Closing brackets can be told by their looks. Any other line takes a try of its own. */
function padUntilParsed(text: string, brackets: Padding[], maxDepth: number): { paddings: Padding[]; events: Event[] } {
  let paddings = brackets;
  let firstError: unknown;
  for (let retries = 0; ; retries++) {
    try {
      return { paddings, events: parsePadded(text, paddings, maxDepth) };
    } catch (error) {
      // If padding does not help, a bracket or a quote was never closed, and the first line at fault is nearest to it.
      firstError ??= error;
      const at = shallowLine(error);
      if (at === undefined || retries >= MOST_RETRIES || retries * text.length > MOST_PARSED) throw firstError;
      paddings = [...paddings.filter((each) => each.at !== at), { at, width: WIDE }].sort((a, b) => a.at - b.at);
    }
  }
}

/** For each line that starts with a closing bracket, enough to put it further in than the line above. */
function paddingsFor(text: string): Padding[] {
  const paddings: Padding[] = [];
  let above = "";
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    if (!line.trim()) continue;
    const indent = /^ *(?=[\]}])/.exec(line)?.[0].length;
    // The first line of a block scalar sets the indentation of the others.
    if (indent !== undefined && !/[|>][-+\d]{0,2}\s*$/.test(above.split(" #", 1)[0]?.trimEnd() ?? "")) {
      paddings.push({ at: index, width: Math.max(above.search(/[^ -]|$/) - indent, 0) + 1 });
    }
    above = line;
  }
  return paddings;
}

/** A bracket that is part of a scalar outside quotes must keep its place, or a wrong text would parse. */
function outsideScalars(paddings: readonly Padding[], events: readonly Event[]): Padding[] {
  const scalars = events.filter((event) => event.type === EVENT_ID.SCALAR);
  let next = 0;
  return paddings.filter(({ at, width }) => {
    while ((scalars[next]?.valueEnd ?? Number.POSITIVE_INFINITY) <= at) next++;
    const scalar = scalars[next];
    const isQuoted = scalar?.style === SCALAR_STYLE.SINGLE_QUOTED || scalar?.style === SCALAR_STYLE.DOUBLE_QUOTED;
    return !scalar || scalar.valueStart > at || isQuoted || width === WIDE;
  });
}

/** The offsets of the events, and of an error, are those of `text`. */
function parsePadded(text: string, paddings: readonly Padding[], maxDepth: number): Event[] {
  const pieces = paddings.map(
    ({ at, width }, index) => text.slice(paddings[index - 1]?.at ?? 0, at) + " ".repeat(width),
  );
  const unpadded = offsetsBefore(paddings);
  let events: Event[];
  try {
    // The parser also counts a scalar as a level, and a first key as another. The exact limit is applied later.
    events = parseEvents(pieces.join("") + text.slice(paddings.at(-1)?.at), { maxDepth: maxDepth + 3 });
  } catch (cause) {
    if (!(cause instanceof YAMLException)) throw cause;
    throw syntaxError(cause, text, Math.min(unpadded(cause.mark?.position ?? 0), text.length), maxDepth);
  }
  for (const event of paddings.length ? (events as Partial<Record<(typeof OFFSETS)[number], number>>[]) : []) {
    for (const field of OFFSETS) if (event[field] !== undefined) event[field] = unpadded(event[field]);
  }
  return events;
}

/** A function from an offset in the padded text to the one in the text. */
function offsetsBefore(paddings: readonly Padding[]): (offset: number) => number {
  let total = 0;
  const shifts = paddings.map(({ at, width }) => {
    total += width;
    return { at, start: at + total - width, total };
  });
  return (offset) => {
    let low = 0;
    for (let high = shifts.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((shifts[middle]?.start as number) < offset) low = middle + 1;
      else high = middle;
    }
    const shift = shifts[low - 1];
    return shift ? Math.max(offset - shift.total, shift.at) : offset;
  };
}
