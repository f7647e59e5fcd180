import { basename, dirname } from "node:path";
import { fingerprint, type Ladder } from "../../naming/distinct.js";
import { enumNameFor } from "../../naming/enum-name.js";
import { pathOf } from "./site.js";
import { isNamed, type Use } from "./uses.js";

/** What the repeats of one list under one property name have in common. */
export function identityOf({ words, values, listing }: Use): string {
  const list = values.flatMap((value, index) => {
    const plain = typeof value === "bigint" ? [String(value)] : value;
    return value === null ? [] : [plain, listing.choices[index]?.label];
  });
  return JSON.stringify([words.at(-1)?.replace(/[-_ ]/g, "").toLowerCase(), listing.open, !!listing.flags, list]);
}

/** A named schema, another named component, a part of one of those, and last a part of an operation. */
export function rankOf(use: Use): number {
  const defines = use.steps[0]?.defines;
  return !defines ? 4 : (isNamed(use) ? 0 : 2) + Number(defines !== "schema");
}

/** The order does not depend on that of a document's keys. */
export function bestFirst(a: Use, b: Use): number {
  const order = rankOf(a) - rankOf(b) || a.words.length - b.words.length;
  if (order) return order;
  const [first, second] = [a, b].map(({ steps }) => steps.map(({ word }) => word).join(" ")) as [string, string];
  return first.length - second.length || (first < second ? -1 : Number(first > second));
}

export function ladderOf(use: Use): Ladder {
  const { node, steps, words } = use;
  const { file } = node.document;
  const stem = basename(file).replace(/(?:\.schema)?\.\w+$/i, "");
  const kind = rankOf(use) === 1 ? KINDS.get(pathOf(node).find((step) => KINDS.has(step)) ?? "") : undefined;
  const all = [...steps.map(({ word }) => word), kind ?? ""];
  return [
    () => nameFrom(words),
    () => nameFrom(all),
    () => nameFrom(isNamed(use) ? all : [...all, "field"]),
    () => nameFrom([stem, ...all]),
    () => nameFrom([basename(dirname(file)), ...all]),
    () => `${nameFrom(words)}_${fingerprint(JSON.stringify([stem, all, pathOf(node)]))}`,
  ];
}

const KINDS = new Map<string | number, string>([
  ["parameters", "parameter"],
  ["headers", "header"],
  ["requestBodies", "request"],
  ["responses", "response"],
]);

/** A word that only repeats the one before it is left out: `status.status` gives `Status`. */
function nameFrom(words: readonly string[]): string {
  const parts = words
    .filter((word) => /[^\s/]/.test(word))
    .map((word) => enumNameFor(/[\p{L}\p{N}]/u.test(word) ? word.replace(/^[$@]/, "") : word))
    .filter((part, index, all) => part !== all[index - 1]);
  return parts.map((part, index) => (index ? part.replace(/^_/, "") : part)).join("") || "Enum";
}
