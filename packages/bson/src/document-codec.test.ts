import { byCode, optional } from "@enumkit/core";
import { ObjectId as ImportedId } from "bson";
import { BSON, Decimal128, Long, ObjectId } from "mongodb";
import { expect, test } from "vitest";
import { bsonValue, documentCodec } from "./index.js";
import { Day, Level } from "./testing/enums.js";

const codec = documentCodec({ day: Day, levels: [byCode(Level)], count: Number, spare: optional(Day) });
const _id = new ObjectId();

test.each([{}, { promoteLongs: false }, { promoteValues: false }, { useBigInt64: true }])(
  "reads what the driver gives under %j",
  (options) => {
    const others = { _id, at: new Date(5), price: Decimal128.fromString("1.50") };
    const stored = { ...others, day: "mon", levels: [-2, Long.fromNumber(2 ** 40)], count: Long.fromNumber(7) };
    const document = BSON.deserialize(BSON.serialize(stored), options);
    expect(codec.decode(document)).toStrictEqual({ ...others, day: 0, levels: ["debug", "huge"], count: 7 });
    expect(document.day).toBe("mon");
  },
);

test("gives the driver no undefined field, which it would store as null", () => {
  const value = Object.freeze({ _id, day: Day.Summer, levels: [Level.Huge], count: 1, spare: undefined });
  expect(codec.encode(value)).toStrictEqual({ _id, day: "été", levels: [2n ** 40n], count: 1 });
});

test("an enum as the shape gives the value for a filter", () => {
  expect(documentCodec([Day]).encode(Day.values)).toEqual(["monday", "été"]);
  expect(documentCodec(byCode(Level)).encode(Level.Debug)).toBe(-2);
  expect(() => documentCodec(Day).encode(7 as never)).toThrow(expect.objectContaining({ code: "not_a_member" }));
});

test("bsonValue takes the driver's copy of a class, and the number that it gives for a Long", () => {
  expect(ImportedId).not.toBe(ObjectId);
  const typed = documentCodec({ _id: bsonValue(ImportedId), views: bsonValue(Long) });
  expect(typed.decode({ _id, views: 7 })).toStrictEqual({ _id, views: Long.fromNumber(7) });
});

test("the null of a findOne that found nothing is refused", () => {
  expect(codec.safeDecode(null)).toMatchObject({ error: { code: "invalid_type" } });
});
