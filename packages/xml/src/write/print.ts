import type { Element } from "../element.js";

/** Go's spellings. With line breaks and tabs as references, a reader keeps them in an attribute too. */
const ESCAPES: Readonly<Record<string, string>> = {
  '"': "&#34;",
  "'": "&#39;",
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  "\t": "&#x9;",
  "\n": "&#xA;",
  "\r": "&#xD;",
};

/** An element as Go's `xml.Marshal` prints it, or with `indent` as `xml.MarshalIndent` does. */
export function print(element: Element, indent: string, lineStart = "\n"): string {
  const { name, attributes, children, text, markup = "" } = element;
  let printed = `<${name}`;
  for (const attribute of attributes) printed += ` ${attribute.name}="${escapeText(attribute.text)}"`;
  printed += `>${escapeText(text)}${markup}`;

  const isIndented = indent !== "" && children.length > 0 && !element.isCompact && text === "" && markup === "";
  for (const child of children) {
    printed += isIndented ? lineStart + indent + print(child, indent, lineStart + indent) : print(child, "");
  }
  return `${printed}${isIndented ? lineStart : ""}</${name}>`;
}

function escapeText(text: string): string {
  return text.replace(/["'&<>\t\n\r]/g, (char) => ESCAPES[char] as string);
}
