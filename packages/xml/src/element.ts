/** An element that has been parsed, or is about to be printed. Only a parsed one has offsets. */
export interface Element {
  readonly name: string;
  readonly attributes: Attribute[];
  readonly children: Element[];
  /** Its own text and CDATA, joined. */
  text: string;
  /** The source between its tags, where text and children are mixed. */
  markup?: string;
  /** Whether space between its children would become part of a value. */
  isCompact?: boolean;
  /** Where its tag starts. */
  readonly offset?: number;
  /** Where its content starts. */
  contentOffset?: number;
}

export interface Attribute {
  readonly name: string;
  readonly text: string;
  readonly offset?: number;
  /** Where its opening quote is. */
  readonly contentOffset?: number;
}

const START = String.raw`:A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}`;
const NAME = /* @__PURE__ */ new RegExp(String.raw`^[${START}][${START}\-.0-9\xB7\u0300-\u036F\u203F\u2040]*$`, "u");

/** Whether XML 1.0 allows `name` for an element or an attribute. */
export function isName(name: string): boolean {
  return NAME.test(name);
}

/** A name without the prefix of its namespace. */
export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Whether an attribute is addressed to XML tools, as a namespace or the location of a schema is, and holds no data. */
export function isAnnotation({ name }: Attribute): boolean {
  return /^(xmlns$|xmlns:|xsi:)/.test(name);
}

export function isBlank(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}
