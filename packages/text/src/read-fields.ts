import { DecodeError, EnumError, type Infer, type Issue, type Shape, type ShapeOptions } from "@enumkit/core";
import { decodeError, quote, type ShapeNode, shapeWalker } from "@enumkit/core/adapter";
import { type FieldReader, type FieldSource, fieldReader } from "./field-source.js";
import { fromText } from "./from-text.js";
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
export function readFields<const S extends { readonly [field: string]: Shape }>(
  shape: S,
  // An interface, such as a worker's `Env`, has no index signature, and fits by the shape's own names.
  source: FieldSource | NoInfer<{ readonly [Name in keyof S]?: unknown }>,
  options: ReadFieldsOptions = {},
): Infer<S> {
  const { strict, exact, onDeprecated } = options;
  const walker = shapeWalker(shape, { strict, onDeprecated, lenient: !exact, quoted: true, compile: false });
  const { root } = walker;
  if (root.kind !== "object")
    throw new EnumError("invalid_shape", "readFields takes an object of fields, such as { LOG_LEVEL: LogLevel }.");
  const reader = fieldReader(source);
  const strays = strict ? reader.names().map((name): [string, unknown] => [name, reader.get(name)]) : [];
  const fields = [...root.fields].map(([name, node]): [string, unknown] => [
    name,
    readField(name, node, reader, options),
  ]);
  const given = [...strays.filter(([name]) => !root.fields.has(name)), ...fields].filter(
    ([, value]) => value !== undefined,
  );
  try {
    return walker.decode(Object.fromEntries(given));
  } catch (error) {
    if (!(error instanceof DecodeError) || !error.issues.some(isRepeat)) throw error;
    throw decodeError(error.issues.map(explainRepeat), { issueCount: error.issueCount, cause: error });
  }
}

/** A single value that is given several times. The walker refuses it along with every other bad field. */
class Repeated extends Array<unknown> {}

function isRepeat(issue: Issue): boolean {
  return issue.input instanceof Repeated;
}

function explainRepeat(issue: Issue): Issue {
  if (!(issue.input instanceof Repeated)) return issue;
  const message = `It is given ${issue.input.length} times, but takes one value.`;
  return { code: "duplicate_key", message, path: issue.path, input: [...issue.input] };
}

function readField(name: string, field: ShapeNode, reader: FieldReader, options: TextOptions): unknown {
  const present = field.kind === "optional" ? field.of : field;
  const node = present.kind === "nullable" ? present.of : present;
  const item: ShapeNode =
    node.kind === "list" ? node.of : node.kind === "set" ? { kind: "enum", enum: node.enum } : node;
  if (!["enum", "code", "string", "number", "boolean", "schema"].includes(item.kind)) {
    throw new EnumError(
      "invalid_shape",
      `readFields reads single values and lists of them, but ${quote(name)} is nested deeper.`,
    );
  }
  const raw = reader.get(name);
  const values: unknown[] = raw === undefined ? [] : [raw].flat();
  const [first] = values;
  const isBlank =
    values.length === 1 &&
    typeof first === "string" &&
    !first.trim() &&
    !(item.kind === "enum" && item.enum.names.includes(first));
  if (isBlank && present.kind === "nullable") return null;

  if (item !== node) {
    const syntax = listSyntax(item.kind === "enum" ? item.enum : undefined, options);
    if (raw === undefined || (reader.repeats && !values.length && field.kind === "optional")) return undefined;
    // Free text may hold the separator, so it is split only where the source has no other way to give a list.
    const splits = !Array.isArray(raw) || (item.kind !== "string" && item.kind !== "schema");
    const items = values.flatMap((value) => (splits && typeof value === "string" ? syntax.split(value) : [value]));
    return items.map((value) => fromText(item, value));
  }
  if (values.length > 1) return node.kind === "schema" ? values : Repeated.from(values);
  return isBlank && node.kind !== "string" && node.kind !== "schema" ? undefined : fromText(node, first);
}
