// Feeds one explosive input to one decoder, in a process that the test has capped, and prints how it was refused.
import { binaryCodec, packedCodec } from "@enumkit/binary";
import { bsonCodec } from "@enumkit/bson";
import { defineEnum, EnumError, formatError, record } from "@enumkit/core";
import { jsonCodec } from "@enumkit/json";
import { enumColumn } from "@enumkit/sql";
import { readFields, textCodec } from "@enumkit/text";
import { xmlCodec } from "@enumkit/xml";
import { yamlCodec } from "@enumkit/yaml";
import { serialize } from "bson";

const E = defineEnum("Color", ["red", "green", "été"]);
const name = "r".repeat(5_000_000);
const bad = Array(200_000).fill("gren");
const nested = "[".repeat(100_000) + "]".repeat(100_000);
const doubling = Array.from({ length: 40 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join("\n");

const documents = (format, codec) => ({
  [`${format} long name`]: [codec(E), JSON.stringify(name)],
  [`${format} long key`]: [codec({}, { strict: true }), JSON.stringify({ [name]: 1 })],
  [`${format} many bad values`]: [codec([E]), JSON.stringify(bad)],
  [`${format} many bad keys`]: [codec(record(E, Number)), `{${bad.map((_, i) => `"k${i}":1`)}}`],
  [`${format} open brackets`]: [codec([E]), "[".repeat(100_000)],
  [`${format} deep unnamed field`]: [codec({}), `{"other": ${nested}}`],
});

/** Documents inside each other, each under the key "a". */
function nestedBson(depth) {
  const bytes = Buffer.alloc(depth * 8 + 5);
  for (let level = 0; level <= depth; level++) {
    bytes.writeInt32LE((depth - level) * 8 + 5, level * 7);
    if (level < depth) bytes.write("\x03a", level * 7 + 4);
  }
  return bytes;
}

const xml = (shape, options) => xmlCodec(shape, { root: "r", ...options });
const entities = Array.from({ length: 40 }, (_, i) => `<!ENTITY a${i + 1} "&a${i};&a${i};">`).join("");

const cases = {
  ...documents("JSON", jsonCodec),
  ...documents("YAML", yamlCodec),
  "YAML alias cycle": [yamlCodec({}), "other: &a [*a]"],
  "YAML doubling aliases": [yamlCodec({}), `a0: &a0 [red]\n${doubling}`],
  "text long name": [textCodec(E), name],
  "text combining marks": [textCodec(E), `e${"\u0301\u0316".repeat(2_500_000)}`],
  "text many bad values": [textCodec([E]), bad.join(",")],
  "fields long number": [{ decode: (n) => readFields({ n: Number }, { n }) }, `${"1".repeat(5_000_000)}x`],
  "binary long name": [binaryCodec(E), Buffer.from(name)],
  "packed long input": [packedCodec(E), Buffer.from(name)],
  "XML long name": [xml(E), `<r>${name}</r>`],
  "XML long key": [xml({}, { strict: true }), `<r><${name}/></r>`],
  "XML long number": [xml(Number), `<r>${"1".repeat(5_000_000)}</r>`],
  "XML many bad values": [xml({ v: [E] }), `<r>${"<v>gren</v>".repeat(200_000)}</r>`],
  "XML open tags": [xml({}), "<r>".repeat(100_000)],
  "XML doubling entities": [xml(E), `<!DOCTYPE r [<!ENTITY a0 "red">${entities}]><r>&a40;</r>`],
  "BSON long name": [bsonCodec({ v: E }), serialize({ v: name })],
  "BSON long key": [bsonCodec({}, { strict: true }), serialize({ [name]: 1 })],
  "BSON many bad values": [bsonCodec({ v: [E] }), serialize({ v: bad })],
  "BSON deep unnamed field": [bsonCodec({}), nestedBson(100_000)],
  "BSON false length": [bsonCodec({}), Buffer.of(0xff, 0xff, 0xff, 0x7f, 0)],
  "SQL long name": [enumColumn(E), name],
};

for (const [label, [codec, input]] of Object.entries(cases)) {
  const start = performance.now();
  try {
    codec.decode(input);
    console.log(JSON.stringify({ label, code: "accepted" }));
  } catch (error) {
    const ms = Math.round(performance.now() - start);
    const isShort = error.message.length < 2000 && formatError(error, input).length < 100_000;
    console.log(JSON.stringify({ label, code: error instanceof EnumError && isShort ? error.code : "unclear", ms }));
  }
}
