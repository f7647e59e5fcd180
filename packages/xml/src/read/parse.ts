import { type DecodeError, EnumError } from "@enumkit/core";
import { decodeError, messageOf, positionsIn, printable } from "@enumkit/core/adapter";
import { SaxesParser } from "saxes";
import { type Element, isBlank } from "../element.js";

/**
 * The root element of a document.
 * @throws DecodeError `syntax`, `empty_input`, `unsupported_doctype` or `limit_exceeded`
 */
export function parse(source: string, maxDepth: number): Element {
  // XML allows nothing before its declaration, but Go does, and a template literal often starts with a line break.
  const skipped = source.search(/\S/);
  if (skipped < 0) throw faultAt(source, 0, "empty_input", "The document is empty.");
  refuseDoctype(source, skipped);

  const parser = new SaxesParser({ position: false });
  const document: Element = { name: "", attributes: [], children: [], text: "" };
  const open = [document];
  let current = document;
  let closed = document;
  /** The end of the last markup that was read whole. */
  let settled = skipped;
  const here = (): number => skipped + parser.position;
  const settle = (): void => {
    settled = here();
  };
  const addText = (text: string): void => {
    current.text += text;
  };

  parser.on("opentagstart", ({ name }) => {
    const offset = source.lastIndexOf(`<${name}`, here() - 1);
    // The innermost element may be a value, which is no level.
    if (open.length > maxDepth + 1) {
      const message = `This is nested more than ${maxDepth} levels deep. Raise maxDepth if that is meant.`;
      throw faultAt(source, offset, "limit_exceeded", message);
    }
    const element: Element = { name, attributes: [], children: [], text: "", offset, contentOffset: offset };
    current.children.push(element);
    open.push(element);
    current = element;
    settled = offset;
  });
  parser.on("attribute", ({ name, value }) => {
    const closingQuote = here() - 1;
    const contentOffset = source.lastIndexOf(source.charAt(closingQuote), closingQuote - 1);
    current.attributes.push({ name, text: value, offset: source.lastIndexOf(name, contentOffset), contentOffset });
  });
  parser.on("opentag", ({ isSelfClosing }) => {
    settle();
    if (!isSelfClosing) current.contentOffset = settled;
  });
  parser.on("closetag", () => {
    settle();
    if (current.children.length > 0 && !isBlank(current.text)) {
      current.markup = source.slice(current.contentOffset, source.lastIndexOf("</", settled - 1));
    }
    closed = open.pop() as Element;
    current = open.at(-1) as Element;
  });
  parser.on("text", addText);
  parser.on("cdata", (text) => {
    addText(text);
    settle();
  });
  parser.on("comment", settle);
  // With an eighth handler V8 makes the parser a dictionary, and it takes three times as long. So errors are caught.
  try {
    parser.write(source.slice(skipped)).close();
  } catch (thrown) {
    if (thrown instanceof EnumError) throw thrown;
    throw syntaxFault(source, {
      message: messageOf(thrown),
      from: settled,
      to: Math.min(here(), source.length),
      closed,
    });
  }
  return document.children[0] as Element;
}

interface ParserFault {
  readonly message: string;
  /** The parser gave up somewhere in this stretch. */
  readonly from: number;
  readonly to: number;
  readonly closed: Element;
}

/** The parser notices some mistakes long after they were made, so the common ones are looked for first. */
function syntaxFault(source: string, { message, from, to, closed }: ParserFault): DecodeError {
  if (message.startsWith("unexpected close tag")) {
    const { line } = positionsIn(source)(closed.offset ?? 0);
    const expected = `Expected </${printable(closed.name)}>, for the tag on line ${line}.`;
    return faultAt(source, source.lastIndexOf("</", to - 1), "syntax", expected);
  }
  const suspect = /<!--|<!\[CDATA\[|&(?!(?:lt|gt|amp|apos|quot|#\d+|#x[\da-fA-F]+);)/.exec(source.slice(from, to));
  if (suspect?.[0] === "&") {
    const advice = "This & starts no entity that XML defines. Write &amp; for the sign, or the character itself.";
    return faultAt(source, from + suspect.index, "syntax", advice);
  }
  return faultAt(source, Math.max(to - 1, 0), "syntax", `This is not well-formed XML: ${printable(message, 200)}`);
}

/** Only space, comments and processing instructions may stand before a DOCTYPE. The parser refuses one after the root. */
function refuseDoctype(source: string, start: number): void {
  const skippable = /[^<]+|<!--.*?-->|<\?.*?\?>/sy;
  let at = start;
  for (skippable.lastIndex = at; skippable.test(source); ) at = skippable.lastIndex;
  if (source.slice(at, at + 9).toUpperCase() !== "<!DOCTYPE") return;
  const message = "A DOCTYPE is refused, so that no entity is expanded or fetched. Remove it.";
  throw faultAt(source, at, "unsupported_doctype", message);
}

export function faultAt(source: string, offset: number, code: string, message: string): DecodeError {
  const input = source.slice(offset, offset + 20);
  return decodeError([{ code, message, path: [], input, ...positionsIn(source)(offset) }]);
}
