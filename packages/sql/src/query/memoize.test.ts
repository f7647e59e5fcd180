import { expect, test } from "vitest";
import { memoize } from "./memoize.js";

test("works a result out once for each key", () => {
  const boxed = memoize((name: string) => [name]);
  expect(boxed("a")).toBe(boxed("a"));
  expect(boxed("b")).toEqual(["b"]);
});

test("does not keep an endless run of keys", () => {
  const boxed = memoize((id: number) => [id]);
  const first = boxed(0);
  for (let id = 1; id <= 10_000; id++) boxed(id);
  expect(boxed(0)).not.toBe(first);
  expect(boxed(0)).toEqual([0]);
});
