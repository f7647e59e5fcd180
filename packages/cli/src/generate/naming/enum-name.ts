import { changeCase } from "@enumkit/core";
import { fingerprint } from "./distinct.js";
import { identifierFor, isIdentifier } from "./identifier.js";

/** What an enum is called in TypeScript: `proxy-protocol` gives `ProxyProtocol`, and `HTTPMethod` stays. */
export function enumNameFor(text: string): string {
  return /^\p{Lu}[\p{L}\p{N}]*$/u.test(text) && isIdentifier(text) ? text : identifierFor(text);
}

/** Whether a name that somebody chose for an enum is made of words, and so converts without surprise. */
export function isPlainEnumName(text: string): boolean {
  return /^\p{L}[\p{L}\p{M}\p{N} _-]*$/u.test(text);
}

/** `index` is ours, and Windows has no files with the other names. */
const RESERVED = /^(?:index|con|prn|aux|nul|com\d|lpt\d)$/;

/** The enum's file name, without an extension. It holds only letters, digits and dashes, so it cannot be a path. */
export function fileStemFor(enumName: string): string {
  const stem = changeCase(enumName, "kebab")
    .normalize()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "");
  if (Buffer.byteLength(stem) > 120) return `${[...stem].slice(0, 28).join("")}-${fingerprint(enumName)}`;
  return RESERVED.test(stem) ? `${stem}-enum` : stem || "enum";
}
