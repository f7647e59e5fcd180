import {
  DEFAULT_SCALAR_STYLE_RULES,
  type Document,
  DUMP_SCHEMA,
  type PresenterOptions,
  present,
  SCALAR_STYLE,
  type ScalarLayout,
  type ScalarNode,
  type ScalarStyle,
  strTag,
} from "js-yaml";

/** What Go reads as a number once it has dropped the underscores. It allows more than either YAML version. */
const GO_NUMBER = /^[-+]?(0[box][\da-f]+|(\.\d+|\d+(\.\d*)?)(e[-+]?\d+)?)$/i;
const GO_TIMESTAMP = /^\d{4}-\d\d?-\d\d?([t ]+\d\d?:\d\d?:\d\d?([.,]\d+)?(z|[-+]\d\d:\d\d)?)?$/i;

/** js-yaml chooses a style with patterns that overflow the stack on a few megabytes. A longer text skips them. */
const LONGEST_STYLED = 100_000;

interface StringNode extends ScalarNode {
  /** A long text, which takes the place of `value` once the style is settled. */
  readonly long?: string;
}

/** Whether some reader would take `text`, written bare, for something other than a string. */
function looksTyped(text: string): boolean {
  if (text === "=" || DUMP_SCHEMA.checkImplicitScalarTag(text).tagName !== strTag.tagName) return true;
  return /^[-+.\d]/.test(text) && (GO_NUMBER.test(text.replaceAll("_", "")) || GO_TIMESTAMP.test(text));
}

/**
 * A string, styled as Go styles it: in double quotes if it looks like another type. js-yaml then puts it in single
 * quotes if its punctuation needs them.
 */
export function stringNode(value: string, style: ScalarStyle = SCALAR_STYLE.PLAIN): StringNode {
  const node = { kind: "scalar", tag: strTag.tagName, tagged: false, style: SCALAR_STYLE.DOUBLE_QUOTED } as const;
  if (value.length > LONGEST_STYLED) return { ...node, value: "", long: value };
  return style === SCALAR_STYLE.PLAIN && looksTyped(value) ? { ...node, value } : { ...node, value, style };
}

/** The text that a scalar stands for. */
export function textOf(node: StringNode): string {
  return node.long ?? node.value;
}

function restoreLong({ node }: ScalarLayout): void {
  const { long } = node as StringNode;
  if (long !== undefined) Object.assign(node, { value: long });
}

/** The text of documents. No line is folded. */
export function print(
  roots: readonly Document["contents"][],
  layout?: Pick<PresenterOptions, "indent" | "seqNoIndent">,
): string {
  const documents = roots.map((contents) => ({ contents, directives: [] }));
  const scalarStyleRules = [...Object.values(DEFAULT_SCALAR_STYLE_RULES), restoreLong];
  return present(documents, { ...layout, schema: DUMP_SCHEMA, lineWidth: -1, scalarStyleRules });
}
