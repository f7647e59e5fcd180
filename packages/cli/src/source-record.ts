// What a generated module says of its source, in comments at its end. `generate` reads it back to keep the enum's name,
// and `lock` and `check` to judge a change. It is a stored format: a reader passes over the fields that it does not know.

export const SOURCE_KINDS = ["go", "protobuf", "schema", "definition", "arguments", "database"] as const;
export type SourceKind = (typeof SOURCE_KINDS)[number];

export interface SourceFacts {
  readonly kind: SourceKind;
  /** For each format that is known to hold the enum: `name`, `code` or `other`. */
  readonly wire: Readonly<Record<string, string | undefined>>;
  /** JSON is read by name and by code, whichever it is written by. */
  readonly nameOrCode?: boolean;
  readonly open?: boolean;
  readonly flags?: boolean;
  /** The names of the constants that only count or bound the members. */
  readonly sentinels?: readonly string[];
  readonly reservedNames?: readonly string[];
  /** Ranges, each with its first and its last code. */
  readonly reservedCodes?: readonly (readonly number[])[];
}

export interface SourceRecord extends SourceFacts {
  /** The id of each place that declares it or refers to it. The one that named it is first. */
  readonly places: readonly string[];
  /** The aliases that its source does not have, and that are kept because they were once its names. */
  readonly formerNames?: readonly string[];
}

const HEADING = "\n// What enumkit reads back, to keep this enum's name and to check its changes:\n";

export function formatRecord({ places, ...facts }: SourceRecord): string {
  const stated = Object.entries(facts).filter(([, value]) => value && !(Array.isArray(value) && !value.length));
  const lines = [line("source", Object.fromEntries(stated)), ...places.map((place) => line("place", place))];
  return HEADING + lines.join("");
}

/** JSON's own escapes keep a user's text from ending the comment, or from hiding in it. */
function line(label: string, value: unknown): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const json = JSON.stringify(value).replace(/[\p{C}\u2028\u2029]/gu, (char) => char.split("").map(escaped).join(""));
  return `// enumkit:${label} ${json}\n`;
}

/** The record of a generated module. `undefined` if it has none that can be read. */
export function parseRecord(text: string): SourceRecord | undefined {
  const valuesOf = (label: string): unknown[] =>
    [...text.matchAll(new RegExp(`^// enumkit:${label} (.*)`, "gm"))].map(([, json = ""]) => JSON.parse(json));
  try {
    const [facts] = valuesOf("source") as (SourceFacts | undefined)[];
    const places = valuesOf("place").filter((place) => typeof place === "string");
    return facts?.wire && SOURCE_KINDS.includes(facts.kind) ? { ...facts, places } : undefined;
  } catch {
    return undefined;
  }
}

export function withoutRecord(text: string): string {
  return text.split(HEADING, 1)[0] as string;
}
