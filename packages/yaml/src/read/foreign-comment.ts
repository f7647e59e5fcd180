import { COLLECTION_STYLE, EVENT_ID, type Event, SCALAR_STYLE } from "js-yaml";

/** A comment that starts a bare scalar and is set off by a space or runs over lines, or one after a JSON literal. */
const COMMENT = /^(?=\/[/*]\s|\/[/*][^\r\n]*[\r\n])|^(true|false|null|[-\d][-+.\de]*)\s+(?=\/[/*])/;

export const COMMENT_ADVICE =
  "YAML has no // or /* comments. Start a comment with #, or read the file as JSON with comments.";

/**
 * The offset of the first comment of JSON's kind inside brackets or braces. YAML reads one as part of the next key,
 * so that the field would silently be absent.
 */
export function findForeignComment(text: string, events: readonly Event[]): number | undefined {
  let flowDepth = 0;
  for (const event of events) {
    if (event.type === EVENT_ID.POP) flowDepth = Math.max(flowDepth - 1, 0);
    else if (event.type === EVENT_ID.MAPPING || event.type === EVENT_ID.SEQUENCE) {
      if (event.style === COLLECTION_STYLE.FLOW) flowDepth++;
    } else if (flowDepth && event.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN) {
      const before = COMMENT.exec(text.slice(event.valueStart, event.valueEnd))?.[0];
      if (before !== undefined) return event.valueStart + before.length;
    }
  }
  return undefined;
}
