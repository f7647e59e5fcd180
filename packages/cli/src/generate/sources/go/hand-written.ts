import { FORMATS, type Format, type Wire } from "../../definition.js";
import { plainValue } from "./go-package.js";
import type { GoMethod } from "./syntax/go-file.js";
import type { Draft, DraftMember, Job } from "./tools/tool.js";

const MARSHALERS: Readonly<Record<string, Format>> = {
  MarshalText: "text",
  MarshalJSON: "json",
  MarshalYAML: "yaml",
  Value: "sql",
};

/** What a marshaler of one line writes: the result of `String()`, or the constant's own value. */
function outputOf({ returns = "" }: GoMethod, isString: boolean): "string" | "value" | undefined {
  const [, wrapped, bare] = /^(?:(?:json\.Marshal|\[\]byte)\((.*?)\)|(.*?))(?:,nil)?$/.exec(returns) ?? [];
  const result = wrapped ?? bare ?? "";
  if (/^(?:x\.String\(\)|strconv\.Quote\(x\.String\(\)\)|([`"])\\?"\1\+x\.String\(\)\+\1\\?"\1)$/.test(result))
    return "string";
  // `string(x)` makes a character of an integer.
  if (!isString) return /^u?int\d*\(x\)$/.test(result) ? "value" : undefined;
  return result === "string(x)" || returns === "[]byte(x),nil" ? "value" : undefined;
}

type Names = ReadonlyMap<unknown, string>;

/**
 * Lets the type's own methods decide what no generator did: the names, and which formats hold them. Where the formats
 * disagree, the names are JSON's. Whatever is read from a method, or assumed about one, is reported.
 */
export function applyMethods(draft: Draft, methods: readonly GoMethod[], isString: boolean, job: Job): Draft {
  const { type, report } = job;
  const marshalers: { -readonly [F in Format]?: Wire[F] } = { ...draft.marshalers };
  const outputs = new Map<Format, "string" | "value" | "table">(
    FORMATS.filter((format) => marshalers[format] === "name").map((format) => [format, "string"]),
  );
  const marshalText = methods.find(({ name }) => name === "MarshalText");
  const textNames = marshalText && !outputOf(marshalText, isString) ? namesIn(marshalText, job) : undefined;
  for (const method of methods) {
    const format = MARSHALERS[method.name];
    if (!format || draft.marshalers[format]) continue;
    const output = method === marshalText && textNames ? "table" : outputOf(method, isString);
    marshalers[format] = output === "value" && !isString ? "code" : "name";
    if (output) outputs.set(format, output);
    else {
      const message = `What ${type.name}.${method.name}() writes cannot be known. It is assumed to write the member's name.`;
      report.warn(method.place, "unknown_names", message);
    }
  }

  // A string type is written as its value, unless a marshaler prints it.
  const json = outputs.get(marshalers.json ? "json" : "text");
  const isRawJson = json === "value" || !(marshalers.json || marshalers.text || Object.keys(draft.marshalers).length);
  const prints = !isString || (!isRawJson && [...outputs.values()].includes("string"));
  const printer = draft.writesString ? undefined : methods.find(({ name }) => name === "String");
  const isByText = outputs.get("text") === "table" && json !== "string";
  const members = namedBy(isByText ? marshalText : prints ? printer : undefined, draft, isString, job);

  const written: Record<string, Names | undefined> = {
    table: textNames,
    value: isString ? new Map(members.map(({ value }) => [value, String(value)])) : undefined,
    string: draft.writesString ? namesOf(draft.members) : printer && namesIn(printer, job),
  };
  for (const [format, output] of outputs) {
    const differs = [...namesOf(members)].some(([value, name]) => (written[output]?.get(value) ?? name) !== name);
    if (differs) marshalers[format] = "other";
  }
  return { ...draft, marshalers, members };
}

/** Of several constants with one value, the first has the name. */
function namesOf(members: readonly DraftMember[]): Names {
  return new Map(members.toReversed().map(({ value, name }) => [value, name]));
}

/** The members, under the names that a method gives them. */
function namedBy(namer: GoMethod | undefined, draft: Draft, isString: boolean, job: Job): readonly DraftMember[] {
  const { type, report, naming } = job;
  if (!namer || naming.case || naming.lineComment) return draft.members;
  if (isString && namer.returns === "string(x)") return renamed(draft, ({ value }) => String(value));

  const names = namesIn(namer, job);
  const missed = draft.members.filter(({ value }) => !names?.has(value)).map(({ identifier }) => identifier);
  const fallback = `named after ${isString && !Object.keys(draft.marshalers).length ? "their values" : "their constants"}`;
  const outcome = !names
    ? `what it returns cannot be known. The members are ${fallback}: use --case, --prefix or --line-comment to match it`
    : `the names were read from its cases${missed.length ? `. Members with no case are ${fallback}: ${missed.join(", ")}` : ""}`;
  const origin = namer.generated ? "comes from another generator" : "is hand-written";
  report.warn(namer.place, "unknown_names", `${type.name}.${namer.name}() ${origin}, and ${outcome}.`);
  return renamed(draft, ({ value, name }) => names?.get(value) ?? name);
}

function renamed({ members }: Draft, nameOf: (member: DraftMember) => string): DraftMember[] {
  return members.map((member) => ({ ...member, name: nameOf(member) }));
}

/** The name for each value, when the method is a table of distinct constant strings and nothing else. */
function namesIn({ lookup }: GoMethod, { pkg }: Job): Map<unknown, string> | undefined {
  const table =
    typeof lookup === "string" ? pkg.files.find(({ tables }) => tables.has(lookup))?.tables.get(lookup) : lookup;
  const names = new Map<unknown, string>();
  let previous: unknown = -1n;
  for (const entry of table ?? []) {
    const key: unknown = entry.key
      ? plainValue(pkg.scope.evaluate(entry.key))
      : typeof previous === "bigint" && previous + 1n;
    const name = plainValue(pkg.scope.evaluate(entry.value));
    if (typeof name !== "string" || (typeof key !== "string" && typeof key !== "bigint")) return undefined;
    names.set(key, name);
    previous = key;
  }
  return names.size && new Set(names.values()).size === names.size ? names : undefined;
}
