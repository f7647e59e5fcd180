import { readFileSync } from "node:fs";
import { defineEnum, nullable, open, record } from "@enumkit/core";
import { CORE_SCHEMA, load, YAML11_SCHEMA } from "js-yaml";
import { describe, expect, test } from "vitest";
import { yamlCodec } from "./index.js";

const { scalars } = JSON.parse(readFileSync(new URL("fixtures/go-scalars.json", import.meta.url), "utf8")) as {
  scalars: { string: string; emit: string; unquotedReadsAs: string | null }[];
};

/** Go writes these bare, and a YAML 1.1 reader then takes them for the value key and the merge key. */
const SAFER_THAN_GO = new Map([
  ["=", '"="'],
  ["<<", '"<<"'],
]);
/** Go never calls the unmarshaler for these because the document is not valid, and not because they are null. */
const NOT_A_SCALAR = [">=", "-", "a: b", "*a", "@a"];

const Anything = open(defineEnum("Anything", ["placeholder"]));

describe.each(scalars)("the name $string", ({ string, emit, unquotedReadsAs }) => {
  const Only = defineEnum("Only", [{ name: string, key: "Member" }]);
  const codec = yamlCodec({ v: Only }, { exact: true });
  const member = Only.parse(string);

  test("is written as Go writes it", () => {
    expect(codec.encode({ v: member })).toBe(`v: ${SAFER_THAN_GO.get(string) ?? emit}\n`);
  });

  test("is read from what Go writes", () => {
    expect(codec.decode(`v: ${emit}\n`)).toEqual({ v: member });
  });

  test("comes back as a string in YAML 1.1 and 1.2, as a value and as a key", () => {
    const text = yamlCodec(record(Only, Only)).encode({ [member]: member });
    for (const schema of [YAML11_SCHEMA, CORE_SCHEMA]) expect(load(text, { schema })).toEqual({ [string]: string });
  });

  test("is read bare as Go reads it", () => {
    const result = yamlCodec({ v: nullable(Anything) }, { exact: true }).safeDecode(`v: ${string}\n`);
    if (NOT_A_SCALAR.includes(string)) {
      expect(unquotedReadsAs).toBeNull();
      expect(result).toMatchObject({ ok: false, error: { code: "syntax" } });
    } else expect(result).toEqual({ ok: true, value: { v: unquotedReadsAs } });
  });
});
