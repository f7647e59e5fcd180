import { isFields } from "./data-document.js";

export type Kind = "definition" | "goenums" | "api" | "schema" | "lock";

const SCHEMA_KEYWORDS = ["properties", "enum", "oneOf", "anyOf", "allOf", "items", "components"];

/** Which source a document is. A file that was not named must say clearly what it is, as it may be any file at all. */
export function kindOf(data: unknown, file: string, isNamed: boolean): Kind | undefined {
  if (!isFields(data)) return undefined;
  const isVersion = (value: unknown): boolean => /^(?:string|number)$/.test(typeof value) && /^\d/.test(String(value));
  if (isVersion(data.openapi) || isVersion(data.swagger)) return "api";
  if ("lockVersion" in data) return "lock";
  if ("enums" in data) {
    const has = (field: string): boolean =>
      Array.isArray(data.enums) && data.enums.some((each) => isFields(each) && field in each);
    if (has("values") && has("type") && !("version" in data)) return "goenums";
    if (isNamed || has("members") || data.version === 1) return "definition";
  }
  const saysSo =
    (typeof data.$schema === "string" && data.$schema.includes("json-schema.org")) ||
    /\.schema\.\w+$/i.test(file) ||
    isFields(data.$defs);
  return saysSo || (isNamed && ["definitions", ...SCHEMA_KEYWORDS].some((key) => key in data)) ? "schema" : undefined;
}

/** Whether a text can be a source at all, which saves parsing the many files that cannot. */
export function mayHoldEnums(text: string): boolean {
  return /\b(?:enums?|oneOf|anyOf|openapi|swagger|ref)["']?\s*:/.test(text);
}

/** Whether a text that does not parse was meant as a source, so that passing over it would lose enums. */
export function looksLikeSource(text: string, file: string): boolean {
  const field = /\.json$/i.test(file) ? '"' : "^[\"']?";
  const declares = new RegExp(`${field}(?:enums["']?\\s*:|(?:openapi|swagger)["']?\\s*:\\s*["']?\\d)`, "m");
  return declares.test(text) || /\$schema["']?\s*:\s*["']?https?:\/\/json-schema\.org/.test(text);
}

/** Whether a text that does not parse shows a list of an enum's values. */
export function listsValues(text: string): boolean {
  return /\benums?["']?\s*:/.test(text);
}
