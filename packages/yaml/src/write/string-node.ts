import { type Document, DUMP_SCHEMA, present, SCALAR_STYLE, type ScalarNode, type ScalarStyle, strTag } from "js-yaml";

/** What Go reads as a number once it has dropped the underscores. It allows more than either YAML version. */
const GO_NUMBER = /^[-+]?(0[box][\da-f]+|(\.\d+|\d+(\.\d*)?)(e[-+]?\d+)?)$/i;
const GO_TIMESTAMP = /^\d{4}-\d\d?-\d\d?([t ]+\d\d?:\d\d?:\d\d?([.,]\d+)?(z|[-+]\d\d:\d\d)?)?$/i;

/** Whether some reader would take `text`, written bare, for something other than a string. */
function looksTyped(text: string): boolean {
  if (text === "=" || DUMP_SCHEMA.checkImplicitScalarTag(text).tagName !== strTag.tagName) return true;
  return /^[-+.\d]/.test(text) && (GO_NUMBER.test(text.replaceAll("_", "")) || GO_TIMESTAMP.test(text));
}

/**
 * A string, styled as Go styles it: in double quotes if it looks like another type. js-yaml then puts it in single
 * quotes if its punctuation needs them.
 */
export function stringNode(value: string, style: ScalarStyle = SCALAR_STYLE.PLAIN): ScalarNode {
  const needsQuotes = style === SCALAR_STYLE.PLAIN && looksTyped(value);
  return {
    kind: "scalar",
    tag: strTag.tagName,
    tagged: false,
    style: needsQuotes ? SCALAR_STYLE.DOUBLE_QUOTED : style,
    value,
  };
}

/** The text of documents. No line is folded. */
export function print(roots: readonly Document["contents"][]): string {
  const documents = roots.map((contents) => ({ contents, directives: [] }));
  return present(documents, { schema: DUMP_SCHEMA, lineWidth: -1 });
}
