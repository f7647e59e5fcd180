import { expectTypeOf, test } from "vitest";
import type { KeyOf } from "../index.js";
import type { KEYS } from "../testing/keys.js";

test("the compiler gives each name the key that it gets at run time", () => {
  expectTypeOf<{ readonly [Name in keyof typeof KEYS]: KeyOf<Name> }>().toEqualTypeOf<typeof KEYS>();
  expectTypeOf<KeyOf<"__proto__">>().toEqualTypeOf<"Proto">();
});
