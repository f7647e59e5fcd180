import { expect } from "vitest";
import { EnumError } from "../index.js";

/** The EnumError that `action` throws. */
export function thrown(action: () => unknown): EnumError {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(EnumError);
    return error as EnumError;
  }
  return expect.unreachable("nothing was thrown");
}
