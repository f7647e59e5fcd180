import { expectTypeOf, test } from "vitest";
import { EnumError } from "../index.js";

test("a code keeps the known literals apart, and takes any string", () => {
  expectTypeOf<Extract<EnumError["code"], "missing_field">>().toEqualTypeOf<"missing_field">();
  expectTypeOf<string>().toExtend<EnumError["code"]>();
  expectTypeOf(new EnumError("my_own", "").code).toExtend<string>();
});
