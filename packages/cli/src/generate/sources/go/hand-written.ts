import type { Format, Wire } from "../../definition.js";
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
function outputOf({ returns = "" }: GoMethod): "string" | "value" | undefined {
  const [, wrapped, bare] = /^(?:(?:json\.Marshal|\[\]byte)\((.*?)\)|(.*?))(?:,nil)?$/.exec(returns) ?? [];
  const result = wrapped ?? bare ?? "";
  if (/^(?:x\.String\(\)|strconv\.Quote\(x\.String\(\)\)|([`"])\\?"\1\+x\.String\(\)\+\1\\?"\1)$/.test(result))
    return "string";
  return /^(?:string|u?int\d*)\(x\)$/.test(result) || returns === "[]byte(x),nil" ? "value" : undefined;
}

/**
 * Lets the type's own methods decide what no generator did: the names, and which formats hold them.
 * Whatever is read from a method, or assumed about one, is reported.
 */
export function applyMethods(draft: Draft, methods: readonly GoMethod[], isString: boolean, job: Job): Draft {
  const { type, report, naming } = job;
  const marshalers: { -readonly [F in Format]?: Wire[F] } = { ...draft.marshalers };
  const own = methods.filter(({ name }) => MARSHALERS[name] && !draft.marshalers[MARSHALERS[name]]);
  const marshalText = own.find(({ name }) => name === "MarshalText");
  const textNames = marshalText && !outputOf(marshalText) ? namesIn(marshalText, job) : undefined;
  for (const method of own) {
    const output = outputOf(method);
    marshalers[MARSHALERS[method.name] as Format] = output === "value" && !isString ? "code" : "name";
    if (output || (method === marshalText && textNames)) continue;
    const message = `What ${type.name}.${method.name}() writes cannot be known. It is assumed to write the member's name.`;
    report.warn(method.place, "unknown_names", message);
  }

  // A string type is written as its value, unless a marshaler prints it.
  const prints =
    !isString || Object.keys(draft.marshalers).length > 0 || own.some((each) => outputOf(each) === "string");
  const printer = prints && !draft.writesString ? methods.find(({ name }) => name === "String") : undefined;
  const namer = textNames ? marshalText : printer;
  if (!namer || naming.case || naming.lineComment) return { ...draft, marshalers };
  if (isString && namer.returns === "string(x)")
    return { ...draft, marshalers, members: renamed(draft, ({ value }) => String(value)) };

  const names = textNames ?? namesIn(namer, job);
  const missed = draft.members.filter(({ value }) => !names?.has(value)).map(({ identifier }) => identifier);
  const fallback = `named after ${isString && !Object.keys(draft.marshalers).length ? "their values" : "their constants"}`;
  const outcome = !names
    ? `what it returns cannot be known. The members are ${fallback}: use --case, --prefix or --line-comment to match it`
    : `the names were read from its cases${missed.length ? `. Members with no case are ${fallback}: ${missed.join(", ")}` : ""}`;
  const origin = namer.generated ? "comes from another generator" : "is hand-written";
  report.warn(namer.place, "unknown_names", `${type.name}.${namer.name}() ${origin}, and ${outcome}.`);
  return { ...draft, marshalers, members: renamed(draft, ({ value, name }) => names?.get(value) ?? name) };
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
