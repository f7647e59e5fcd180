import type { Entry } from "./entry.js";
import type { AnyEnum } from "./enum.js";

const tables = /* @__PURE__ */ new WeakMap<AnyEnum, Map<unknown, Entry>>();

/** The entry of a declared member, in constant time after an enum's first call. */
export function findEntry(e: AnyEnum, member: unknown): Entry | undefined {
  let table = tables.get(e);
  if (!table) {
    table = new Map(e.entries.map((entry) => [entry.value, entry]));
    tables.set(e, table);
  }
  return table.get(member);
}
