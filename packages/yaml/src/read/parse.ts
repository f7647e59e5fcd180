import { EVENT_ID, type Event, parseEvents, SCALAR_STYLE, YAMLException } from "js-yaml";
import { syntaxError } from "./syntax-error.js";

/** Spaces that the parser is shown, and the text does not have. */
interface Padding {
  readonly at: number;
  readonly width: number;
}

const OFFSETS = ["start", "anchorStart", "anchorEnd", "tagStart", "tagEnd", "valueStart", "valueEnd"] as const;

/**
 * js-yaml's events for a text. Other parsers let the bracket that closes a list or a mapping stand under its key, and
 * js-yaml 5 does not. So it is then shown a copy with those brackets indented.
 * @throws DecodeError `syntax` or `limit_exceeded`
 */
export function parse(text: string, maxDepth: number): Event[] {
  try {
    return parsePadded(text, [], maxDepth);
  } catch (error) {
    const { cause } = error as Error;
    const paddings =
      cause instanceof YAMLException && cause.reason === "deficient indentation" ? paddingsFor(text) : [];
    if (!paddings.length) throw error;
    const events = parsePadded(text, paddings, maxDepth);
    const brackets = outsideScalars(paddings, events);
    return brackets.length === paddings.length ? events : parsePadded(text, brackets, maxDepth);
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

/** A bracket that is part of a scalar's text must keep its place, or a wrong text would parse. */
function outsideScalars(paddings: readonly Padding[], events: readonly Event[]): Padding[] {
  const scalars = events.filter((event) => event.type === EVENT_ID.SCALAR);
  let next = 0;
  return paddings.filter(({ at }) => {
    while ((scalars[next]?.valueEnd ?? Number.POSITIVE_INFINITY) <= at) next++;
    const scalar = scalars[next];
    const isQuoted = scalar?.style === SCALAR_STYLE.SINGLE_QUOTED || scalar?.style === SCALAR_STYLE.DOUBLE_QUOTED;
    return !scalar || scalar.valueStart > at || isQuoted;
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
