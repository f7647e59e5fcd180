import { escapeUnseen } from "./literal.js";

interface Documented {
  readonly description?: string;
  readonly deprecated?: boolean | string;
}

/** A TSDoc comment with its line end, or nothing when there is nothing to say. */
export function docComment({ description, deprecated }: Documented, indent = ""): string {
  const reason = typeof deprecated === "string" ? asCommentText(deprecated) : "";
  const paragraphs = [asCommentText(description ?? ""), deprecated && `@deprecated ${reason}`.trimEnd()];
  const text = paragraphs.filter(Boolean).join("\n\n");
  if (!text) return "";
  if (!text.includes("\n")) return `${indent}/** ${text} */\n`;
  const lines = text.split("\n").map((line) => `${indent} * ${line}`.trimEnd());
  return `${indent}/**\n${lines.join("\n")}\n${indent} */\n`;
}

/** The text cannot end the comment, nor become a tag or a compiler directive. */
function asCommentText(text: string): string {
  return text
    .trim()
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => escapeUnseen(line.replaceAll("\t", "  ")))
    .join("\n")
    .replaceAll("*/", "*\\/")
    .replace(/(?<![\w`])@/g, "\\@");
}
