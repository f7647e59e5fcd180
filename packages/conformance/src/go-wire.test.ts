import { binaryCodec } from "@enumkit/binary";
import { defineEnum } from "@enumkit/core";
import { jsonCodec } from "@enumkit/json";
import { enumColumn } from "@enumkit/sql";
import { textCodec } from "@enumkit/text";
import { yamlCodec } from "@enumkit/yaml";
import { describe, expect, test } from "vitest";
import wire from "./fixtures/go-wire.json" with { type: "json" };

describe.each(wire.enums)("$case", ({ case: source, members }) => {
  // A second identifier with the same code is another constant for the same member.
  const firsts = members.filter((row) => members.find(({ code }) => code === row.code) === row);
  const E = defineEnum(
    "Go",
    firsts.map(({ identifier, name, code, valid }) => {
      const aliasKeys = members
        .filter((row) => row.code === code && row.identifier !== identifier)
        .map((row) => row.identifier);
      return { name, code, key: identifier, aliasKeys, invalid: !valid };
    }),
  );
  const [binary, yaml] = [binaryCodec(E), yamlCodec({ v: E })];
  const formats = {
    json: jsonCodec(E),
    text: textCodec(E),
    sql: enumColumn(E),
    binaryHex: {
      encode: (member) => Buffer.from(binary.encode(member)).toString("hex"),
      decode: (hex) => binary.decode(Buffer.from(hex, "hex")),
    },
    yaml: { encode: (v) => yaml.encode({ v }), decode: (text) => yaml.decode(text).v },
  };

  describe.each(members)("$identifier", (row) => {
    const member = E[row.identifier];
    // goenums 0.5 puts literal quotes around these three, which we read and never write.
    const unquoted = source.startsWith("goenums/v0.5")
      ? { text: row.name, binaryHex: Buffer.from(row.name).toString("hex"), yaml: `v: ${row.name}\n` }
      : {};

    test("has Go's name and code", () => {
      expect([E.nameOf(member), E.codeOf(member), E.is(member)]).toEqual([row.name, row.code, row.valid]);
    });

    test.each(Object.keys(formats).filter((format) => format in row))("%s", (format) => {
      const { encode, decode } = formats[format];
      if (row.valid) {
        expect(decode(row[format])).toBe(member);
        expect(encode(member)).toBe(unquoted[format] ?? row[format]);
      } else {
        // Some Go tools write an invalid member. We refuse it both ways.
        expect(() => decode(row[format])).toThrow(expect.objectContaining({ code: "invalid_value" }));
        expect(() => encode(member)).toThrow(expect.objectContaining({ code: "not_a_member" }));
      }
    });

    if (row.valid && "sql" in row) {
      test("sql as bytes, as Go's Scan takes it", () => {
        expect(formats.sql.decode(Buffer.from(row.sql))).toBe(member);
      });
    }
  });
});
