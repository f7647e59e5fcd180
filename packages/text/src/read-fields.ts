import {
  DecodeError,
  EnumError,
  type Infer,
  type Issue,
  type Shape,
  type ShapeOptions,
  type TaggedShape,
} from "@enumkit/core";
import { chooseSlot, decodeError, quote, type Slot, slotOf, uncompiledWalker } from "@enumkit/core/adapter";
import { type FieldReader, type FieldSource, fieldReader } from "./field-source.js";
import { fromText, unquoted } from "./from-text.js";
import { listSyntax } from "./list-syntax.js";
import type { TextOptions } from "./text-options.js";

export interface ReadFieldsOptions extends TextOptions, Pick<ShapeOptions, "strict"> {}

/**
 * Reads the fields that a flat shape names from `process.env`, `URLSearchParams`, `FormData` or the `values` of
 * `util.parseArgs`. Other fields are left out of the result. An empty value counts as absent, except for a
 * string, a list, a `nullable` (where it is `null`) and an enum with the name `""`.
 *
 * @example const { LOG_LEVEL, PORT } = readFields({ LOG_LEVEL: LogLevel, PORT: optional(Number, 8080) }, process.env);
 * @throws DecodeError with an issue for each bad field, whose path starts with the field's name.
 * @throws EnumError `invalid_shape` for a nested shape.
 */
export function readFields<const S extends { readonly [field: string]: Shape } | TaggedShape>(
  shape: S,
  // An interface, such as a worker's `Env`, has no index signature, and fits by the shape's own names.
  source: FieldSource | NoInfer<{ readonly [Name in keyof S]?: unknown }>,
  options: ReadFieldsOptions = {},
): Infer<S> {
  const { strict, exact, onDeprecated } = options;
  const names = { lenient: !exact, quoted: true };
  const walker = uncompiledWalker(shape, { strict, onDeprecated, ...names });
  const reader = fieldReader(source);
  const read = (name: string, slot: Slot): unknown => readField(name, slot, reader, options);
  const root = chooseSlot(slotOf(walker.root, names), {}, read);
  if (!root?.fields)
    throw new EnumError("invalid_shape", "readFields takes an object of fields, such as { LOG_LEVEL: LogLevel }.");
  const others = strict ? reader.names().filter((name) => !root.fields?.has(name)) : [];
  const given = [...others, ...root.fields].map((name): [string, unknown] => {
    const slot = root.child?.(name);
    return [name, slot ? read(name, slot) : reader.get(name)];
  });
  try {
    return walker.decode(Object.fromEntries(given.filter(([, value]) => value !== undefined)));
  } catch (error) {
    if (!(error instanceof DecodeError) || error.issues.every((issue) => explained(issue) === issue)) throw error;
    throw decodeError(error.issues.map(explained), { issueCount: error.issueCount, cause: error });
  }
}

/** A single value that is given several times. The walker refuses it along with every other bad field. */
class Repeated extends Array<unknown> {}

function explained(issue: Issue): Issue {
  const { input, path } = issue;
  if (input instanceof Repeated) {
    return {
      code: "duplicate_key",
      message: `It is given ${input.length} times, but takes one value.`,
      path,
      input: [...input],
    };
  }
  if (typeof input !== "string" || !/^0\d+$/.test(input) || !issue.message.includes("number")) return issue;
  return { ...issue, message: `${issue.message} A leading zero may mean octal: leave it out.` };
}

function readField(name: string, field: Slot, reader: FieldReader, options: TextOptions): unknown {
  const item = field.kind === "list" ? (field.child?.(0) as Slot) : field;
  if ((item.branches ?? [item]).some((each) => each.child) || (item !== field && (item.optional || item.nullable))) {
    throw new EnumError(
      "invalid_shape",
      `readFields reads single values and lists of them, but ${quote(name)} is nested deeper.`,
    );
  }
  const isFree = item.kind === "string" || item.kind === "schema" || item.kind === "anything";
  const e = item.kind === "enum" ? item.enum : undefined;
  const raw = reader.get(name);
  const values: unknown[] = raw === undefined ? [] : [raw].flat();
  const [first] = values;
  const isBlank = values.length === 1 && typeof first === "string" && !first.trim() && !e?.names.includes(first);
  if (isBlank && field.nullable) return null;

  if (item !== field) {
    const syntax = listSyntax(e, options);
    if (raw === undefined || (reader.repeats && !values.length && field.optional)) return undefined;
    // Free text may hold the separator, so it is split only where the source has no other way to give a list.
    const splits = !Array.isArray(raw) || !isFree;
    const itemsOf = (text: string): unknown[] =>
      syntax.split(isFree || e?.names.includes(text) ? text : unquoted(text));
    return values
      .flatMap((value) => (splits && typeof value === "string" ? itemsOf(value) : [value]))
      .map((value) => fromText(item, value));
  }
  if (values.length > 1) return isFree && item.kind !== "string" ? values : Repeated.from(values);
  return isBlank && !isFree ? undefined : fromText(item, first);
}
