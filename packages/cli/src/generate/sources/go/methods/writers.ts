import { FORMATS, type Format } from "../../../definition.js";
import type { GoFunction } from "../syntax/go-file.js";
import type { Draft, DraftMember } from "../tools/tool.js";
import type { MethodRunner, Output } from "./run-method.js";

/** What writes a type in one format, and what it writes for each member. */
export interface Writer {
  /** Absent where a generator's code writes it, or Go writes the bare value. */
  readonly method?: GoFunction;
  readonly outputs: readonly Output[];
}

export type Writers = Readonly<Partial<Record<Format | "string", Writer>>>;

const MARSHALERS: Readonly<Partial<Record<Format, string>>> = {
  json: "MarshalJSON",
  text: "MarshalText",
  binary: "MarshalBinary",
  yaml: "MarshalYAML",
  sql: "Value",
};

/** These write through an encoder or into raw bytes, so they are found and not evaluated. */
const STREAM_MARSHALERS: Readonly<Partial<Record<Format, readonly string[]>>> = {
  xml: ["MarshalXML"],
  bson: ["MarshalBSONValue", "MarshalBSON"],
  graphql: ["MarshalGQL", "MarshalGQLContext"],
};

export function isStreamMarshaler({ name }: GoFunction): boolean {
  return Object.values(STREAM_MARSHALERS).some((names) => names.includes(name));
}

/** Whether a method has the name and the form of one that prints or writes its receiver. */
export function isWritingMethod({ name, text }: GoFunction): boolean {
  if (name === "String") return /\bString\(\s*\)/.test(text);
  // Only database/sql's `Value` has two results.
  return Object.values(MARSHALERS).includes(name) && new RegExp(`\\b${name}\\(\\s*\\)\\s*\\([^)]*,`).test(text);
}

/** The type's own `String()` and marshalers, be they a generator's or evaluated. */
export function writersOf(
  { members, marshalers }: Draft,
  methods: readonly GoFunction[],
  printed: ReadonlyMap<unknown, string> | undefined,
  runner: MethodRunner,
): Writers {
  const evaluated = (name: string): Writer | undefined => {
    const method = methods.find((each) => each.name === name);
    return method && { method, outputs: members.map(({ value }) => runner.run(name, value)) };
  };
  const byTool: Writer = {
    outputs: members.map(({ value, name }) => ({ kind: "text", text: printed?.get(value) ?? name })),
  };
  const string = printed ? byTool : evaluated("String");
  const writerOf = (format: Format): Writer | undefined => {
    if (marshalers[format] === "code") return { outputs: members.map(({ code, value }) => bare(code ?? value)) };
    if (marshalers[format]) return string ?? byTool;
    const marshaler = MARSHALERS[format];
    if (marshaler) return evaluated(marshaler);
    const method = methods.find(({ name }) => STREAM_MARSHALERS[format]?.includes(name));
    return method && { method, outputs: members.map(() => ({ kind: "unknown", reason: "it is not evaluated" })) };
  };
  return { string, ...Object.fromEntries(FORMATS.map((format) => [format, writerOf(format)])) };
}

/** What Go writes for a type with no marshaler. */
export function bareWriter(members: readonly DraftMember[]): Writer {
  return { outputs: members.map(({ value }) => bare(value)) };
}

function bare(value: DraftMember["value"]): Output {
  if (typeof value === "string") return { kind: "text", text: value };
  return typeof value === "bigint" ? { kind: "number", value } : { kind: "other" };
}
