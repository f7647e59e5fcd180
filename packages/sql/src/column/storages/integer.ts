import type { Stored } from "../../dialects/sql-dialect.js";
import type { ColumnTypes, StorageKind } from "./storage.js";

/** A member's code, in the smallest integer type that holds them all. */
export const integerStorage: StorageKind = {
  name: "integer",
  holds: "code",
  hasLabels: false,
  canBeOpen: true,
  values: (e) => e.values.map((member) => e.codeOf(member)),
};

export const integerTypes: ColumnTypes = {
  postgres: { sql: ({ values }) => smallestInteger(values, { smallint: 16, integer: 32 }), pattern: /^int[248]$/ },
  mysql: {
    sql: ({ values }) => smallestInteger(values, { tinyint: 8, smallint: 16, mediumint: 24, int: 32 }),
    pattern: /^(tiny|small|medium|big)?int\b/,
  },
  sqlite: { sql: () => "integer", pattern: /int/i },
};

/** The first of `types`, given with their sizes in bits, that holds every code; else `bigint`. */
function smallestInteger(codes: readonly Stored[], types: Readonly<Record<string, number>>): string {
  const fits = (bits: number): boolean =>
    codes.every((code) => Number(code) >= -(2 ** (bits - 1)) && Number(code) < 2 ** (bits - 1));
  return Object.entries(types).find(([, bits]) => fits(bits))?.[0] ?? "bigint";
}
