import fc from "fast-check";
import type { Workbench } from "./workbench.js";

/** A condition on the table `t(id, v, w)`, where `w` is no enum column and holds the same values. */
export type Condition =
  { spelling: number; x: number; y: number } | { join: "and" | "or" | "and not"; left: Condition; right: Condition };

const comparison = fc.record({ spelling: fc.nat(999), x: fc.nat(3), y: fc.nat(3) });
const joined = (part: fc.Arbitrary<Condition>) =>
  fc.record({ join: fc.constantFrom("and", "or", "and not" as const), left: part, right: part });

export const conditions: fc.Arbitrary<Condition> = fc.oneof(
  comparison,
  joined(fc.oneof(comparison, comparison, joined(comparison))),
);

/** `X` and `Y` are members, and `T` is the column as text. */
const EVERYWHERE = [
  "v = X",
  "X = v",
  "v <> X",
  "not (v = X)",
  "v in (X, Y)",
  "v not in (X, Y)",
  "coalesce(v, Y) = X",
  "nullif(v, X) is null",
  "case v when X then 1 when Y then 2 else 0 end = 1",
  "case when v = X then id else 0 end > 1",
  "(v = X) = (w = Y)",
  "w = X",
  "w in (X, Y)",
  "v is null",
  "v <= X",
  "v between X and Y",
];
const ON_NAMES = [
  "lower(T) = X",
  "upper(T) = upper(X)",
  "T like X",
  "T like 'a%'",
  "length(T) = 1",
  "substr(T, 1, 1) = X",
];
const ON_CODES = ["v + 1 > X", "abs(v) = X", "v % 2 = 0"];
const BY_DATABASE = {
  postgres: [
    "v = any (array[X, Y]::TYPE[])",
    "v = any (LIST)",
    "v <> all (LIST)",
    "v is distinct from X",
    "array[v] && LIST",
  ],
  mysql: ["v <=> X", "if(v = X, 1, 0) = 1", "field(v, X, Y) > 0"],
  sqlite: ["v == X", "v is not X", "iif(v = X, 1, 0) = 1"],
};

export function conditionSql(condition: Condition, bench: Workbench): string {
  if ("join" in condition) {
    return `(${conditionSql(condition.left, bench)}) ${condition.join} (${conditionSql(condition.right, bench)})`;
  }
  const { storage, dialect, members } = bench;
  const spellings = [...EVERYWHERE, ...(storage === "integer" ? ON_CODES : ON_NAMES), ...BY_DATABASE[dialect.kind]];
  const [x = "", y = ""] = [condition.x, condition.y].map((at) => members[at]?.name);
  const parts: Record<string, string> = {
    X: bench.literal(x),
    Y: bench.literal(y),
    T: dialect.kind === "postgres" ? "v::text" : "v",
    TYPE: { text: "text", native: "s", integer: "smallint" }[storage],
    LIST: `'{${bench.stored(x)},${bench.stored(y)}}'`,
  };
  return spellings[condition.spelling % spellings.length]!.replace(/\b[A-Z]+\b/g, (name) => parts[name]!);
}
