import type { Entry } from "./entry.js";
import type { AnyEnum } from "./enum.js";
import { perEnum } from "./per-enum.js";

const tableOf = /* @__PURE__ */ perEnum((e) => new Map<unknown, Entry>(e.entries.map((entry) => [entry.value, entry])));

/** The entry of a declared member, in constant time after an enum's first call. */
export function findEntry(e: AnyEnum, member: unknown): Entry | undefined {
  return tableOf(e).get(member);
}
