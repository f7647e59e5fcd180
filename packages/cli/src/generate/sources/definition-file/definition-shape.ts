import { defineEnum, optional, type StandardSchema } from "@enumkit/core";
import { FORMATS, STORAGES } from "../../definition.js";

export const DEFINITION_VERSION = 1;

function leaf<T>(expected: string, accepts: (value: unknown) => value is T): StandardSchema<T> {
  const validate = (value: unknown) =>
    accepts(value) ? { value } : { issues: [{ message: `Expected ${expected}.` }] };
  return { "~standard": { version: 1, vendor: "enumkit", validate } };
}

const Code = leaf("a whole number within ±(2^53 - 1)", (value): value is number => Number.isSafeInteger(value));
const Deprecated = leaf("true, false or a text", (value) => typeof value === "boolean" || typeof value === "string");
const Anything = leaf("anything", (_): _ is unknown => true);

export const MemberShape = {
  name: String,
  key: optional(String),
  code: optional(Code),
  aliases: optional([String]),
  aliasKeys: optional([String]),
  data: optional(Anything),
  description: optional(String),
  deprecated: optional(Deprecated),
  default: optional(Boolean),
  invalid: optional(Boolean),
} as const;

export const EnumShape = {
  name: String,
  description: optional(String),
  deprecated: optional(Deprecated),
  ignoreCase: optional(Boolean),
  open: optional(Boolean),
  byCode: optional(Boolean),
  formats: optional([defineEnum("Format", FORMATS)]),
  storage: optional(defineEnum("Storage", STORAGES)),
  members: [MemberShape],
} as const;

/** A definition file, once each member that is only a name has become `{ name }`. `definition.schema.json` says the same. */
export const DefinitionShape = { $schema: optional(String), version: Number, enums: [EnumShape] } as const;
