import { packedCodec } from "@enumkit/binary";
import { bsonCodec, documentCodec } from "@enumkit/bson";
import { defineEnum } from "@enumkit/core";
import { decodeText, shapeWalker } from "@enumkit/core/adapter";
import { decodeResponse, jsonCodec } from "@enumkit/json";
import { textCodec } from "@enumkit/text";
import { xmlCodec } from "@enumkit/xml";
import { yamlCodec } from "@enumkit/yaml";
import { describe, expect, test } from "vitest";

const Mode = defineEnum("Mode", ["nat"]);
const SET_UPS: Record<string, (limit: number) => unknown> = {
  "decodeText maxSize": (maxSize) => decodeText("", { maxSize }),
  "shapeWalker maxDepth": (maxDepth) => shapeWalker(Mode, { maxDepth }),
  "jsonCodec maxSize": (maxSize) => jsonCodec(Mode, { maxSize }),
  "jsonCodec maxDepth": (maxDepth) => jsonCodec(Mode, { maxDepth }),
  "decodeResponse maxSize": (maxSize) => decodeResponse(new Response(""), { decode: String }, { maxSize }),
  "textCodec maxSize": (maxSize) => textCodec(Mode, { maxSize }),
  "packedCodec maxCount": (maxCount) => packedCodec(Mode, { maxCount }),
  "bsonCodec maxSize": (maxSize) => bsonCodec({}, { maxSize }),
  "bsonCodec maxDepth": (maxDepth) => bsonCodec({}, { maxDepth }),
  "documentCodec maxDepth": (maxDepth) => documentCodec({}, { maxDepth }),
  "xmlCodec maxSize": (maxSize) => xmlCodec(Mode, { root: "r", maxSize }),
  "xmlCodec maxDepth": (maxDepth) => xmlCodec(Mode, { root: "r", maxDepth }),
  "yamlCodec maxSize": (maxSize) => yamlCodec(Mode, { maxSize }),
  "yamlCodec maxDepth": (maxDepth) => yamlCodec(Mode, { maxDepth }),
  "yamlCodec maxExpansion": (maxExpansion) => yamlCodec(Mode, { maxExpansion }),
};

describe.each(Object.entries(SET_UPS))("%s", (title, setUp) => {
  test.each([Number.NaN, -1, "10", null])("refuses %s, by the option's name", async (limit) => {
    await expect(async () => setUp(limit as number)).rejects.toMatchObject({
      code: "invalid_option",
      message: expect.stringContaining(title.split(" ")[1]!),
    });
  });

  test.each([0, Number.POSITIVE_INFINITY, undefined])("takes %s", async (limit) => {
    expect(await setUp(limit as number)).toBeDefined();
  });
});
