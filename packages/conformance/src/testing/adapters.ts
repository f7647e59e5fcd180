import { binaryCodec, packedCodec } from "@enumkit/binary";
import { bsonCodec, documentCodec } from "@enumkit/bson";
import { type AnyEnum, byCode, type Codec, defineEnum, either, lazy, renamed, type Value } from "@enumkit/core";
import { defineCodec } from "@enumkit/core/adapter";
import { jsonCodec, jsoncCodec, jsonLinesCodec } from "@enumkit/json";
import { enumColumn } from "@enumkit/sql";
import { textCodec } from "@enumkit/text";
import { attribute, xmlCodec } from "@enumkit/xml";
import { yamlCodec } from "@enumkit/yaml";
import { serialize } from "bson";
import { drizzleAdapter } from "./drizzle-adapter.js";
import { graphqlAdapter, isGraphqlName } from "./graphql-adapter.js";
import { zodAdapter } from "./zod-adapter.js";

export type MemberCodec = Codec<Value, unknown>;

/** One way to carry a member. A new adapter joins every law with one entry in `adapters`. */
export interface Adapter {
  readonly name: string;
  readonly codec: (e: AnyEnum) => unknown;
  /** The wire value for a name, made without the enum under test. Absent when the format stores codes. */
  readonly wireOf?: (name: string) => unknown;
  /** Whether people type it, so that another letter case and space around a name are read. */
  readonly typed?: boolean;
  /** Whether the format can hold a name. By default it holds any. */
  readonly holds?: (name: string) => boolean;
  /** Whether another library reads the wire from a closed list of exact names, and words the errors. */
  readonly library?: boolean;
}

/** Puts the member in a field of a document, so that the shape walker's objects are under the laws too. */
function inField(codec: unknown): MemberCodec {
  const document = codec as Codec<{ v: Value }[], unknown>;
  return defineCodec({
    encode: (v: Value) => document.encode([{ v }]),
    decode: (wire: unknown) => document.decode(wire)[0]?.v as Value,
  });
}

function inObject(codec: unknown): MemberCodec {
  const document = codec as Codec<{ v: Value }, unknown>;
  return defineCodec({
    encode: (v: Value) => document.encode({ v }),
    decode: (wire: unknown) => document.decode(wire).v,
  });
}

function inArray(codec: unknown): MemberCodec {
  const list = codec as Codec<Value[], unknown>;
  return defineCodec({
    encode: (member: Value) => list.encode([member]),
    decode: (wire: unknown) => list.decode(wire)[0] as Value,
  });
}

const documentOf = (name: string) => JSON.stringify([{ v: name }]);
const references = (name: string) => Array.from(name, (char) => `&#${char.codePointAt(0)};`).join("");
const isXmlText = (name: string) => !/[^\t\n\r -\ufffd]/.test(name);
const packedOf = (name: string) => {
  const One = defineEnum("One", [name]);
  return packedCodec(One).encode(One.values);
};

export const adapters: readonly Adapter[] = [
  { name: "JSON", codec: (e) => jsonCodec(e), wireOf: JSON.stringify },
  { name: "JSON document, compiled", codec: (e) => inField(jsonCodec([{ v: e }])), wireOf: documentOf },
  {
    name: "JSON document, not compiled",
    codec: (e) => inField(jsonCodec([{ v: e }], { compile: false })),
    wireOf: documentOf,
  },
  { name: "JSON by code", codec: (e) => inField(jsonCodec([{ v: byCode(e) }])) },
  {
    name: "JSON document, under renamed, lazy and either",
    codec: (e) =>
      inField(
        jsonCodec([
          {
            v: renamed(
              "key",
              lazy(() => either(e, [e])),
            ),
          },
        ]),
      ),
    wireOf: (key) => JSON.stringify([{ key }]),
  },
  { name: "JSON with comments", codec: (e) => jsoncCodec(e), wireOf: JSON.stringify, typed: true },
  { name: "JSON Lines", codec: (e) => inArray(jsonLinesCodec(e)), wireOf: JSON.stringify },
  { name: "text", codec: (e) => textCodec(e), wireOf: (name) => name, typed: true },
  {
    name: "text list",
    codec: (e) => inArray(textCodec([e], { separator: "\u001f" })),
    wireOf: (name) => name || '""',
    typed: true,
  },
  { name: "binary", codec: (e) => binaryCodec(e), wireOf: (name) => Buffer.from(name) },
  { name: "binary by code", codec: (e) => binaryCodec(e, { format: "code" }) },
  { name: "packed", codec: (e) => inArray(packedCodec(e)), wireOf: packedOf },
  { name: "YAML", codec: (e) => yamlCodec(e), wireOf: JSON.stringify, typed: true },
  { name: "YAML document, compiled", codec: (e) => inField(yamlCodec([{ v: e }])), wireOf: documentOf, typed: true },
  {
    name: "YAML document, not compiled",
    codec: (e) => inField(yamlCodec([{ v: e }], { compile: false })),
    wireOf: documentOf,
    typed: true,
  },
  { name: "SQL text", codec: (e) => enumColumn(e), wireOf: (name) => name },
  { name: "SQL integer", codec: (e) => enumColumn(e, { storage: "integer" }) },
  {
    name: "XML",
    codec: (e) => xmlCodec(e, { root: "r" }),
    wireOf: (name) => `<r>${references(name)}</r>`,
    typed: true,
    holds: isXmlText,
  },
  {
    name: "XML attribute",
    codec: (e) => inObject(xmlCodec({ v: attribute(e) }, { root: "r", exact: true })),
    wireOf: (name) => `<r v="${references(name)}"/>`,
    holds: isXmlText,
  },
  { name: "XML by code", codec: (e) => inObject(xmlCodec({ v: byCode(e) }, { root: "r" })) },
  { name: "BSON", codec: (e) => inField(bsonCodec([{ v: e }])), wireOf: (v) => serialize({ v }) },
  { name: "BSON by code", codec: (e) => inField(bsonCodec([{ v: byCode(e) }])) },
  { name: "MongoDB document", codec: (e) => documentCodec(e), wireOf: (name) => name },
  {
    name: "Drizzle text",
    codec: (e) => drizzleAdapter(e, "text"),
    wireOf: (name) => name,
    holds: (name) => !name.includes("\0"),
  },
  { name: "Drizzle integer", codec: (e) => drizzleAdapter(e, "integer") },
  { name: "GraphQL", codec: graphqlAdapter, wireOf: (name) => name, holds: isGraphqlName, library: true },
  { name: "zod", codec: zodAdapter, wireOf: (name) => name },
];

export const codecOf = (adapter: Adapter, e: AnyEnum) => adapter.codec(e) as MemberCodec;
