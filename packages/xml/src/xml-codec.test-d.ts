import { defineEnum, type MemberOf, optional } from "@enumkit/core";
import { expectTypeOf, test } from "vitest";
import { attribute, chardata, xmlCodec } from "./index.js";

const Status = defineEnum("Status", ["active"]);
type Status = MemberOf<typeof Status>;

test("attribute and chardata keep the type of their shape", () => {
  const codec = xmlCodec({ a: attribute(Status), b: attribute(optional(Number)), c: chardata(String) }, { root: "r" });
  expectTypeOf(codec.decode("")).toEqualTypeOf<{ a: Status; b?: number | undefined; c: string }>();
  // @ts-expect-error a raw string
  codec.encode({ a: "active", c: "" });
  // @ts-expect-error the root has no name
  xmlCodec(Status, {});
});
