import { expect, test } from "vitest";
import { keyOf } from "../index.js";
import { KEYS } from "../testing/keys.js";

test.each(Object.entries(KEYS))("the key of %j is %j", (name, key) => {
  expect(keyOf(name)).toBe(key);
});
