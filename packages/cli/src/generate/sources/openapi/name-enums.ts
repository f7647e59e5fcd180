import { basename, dirname } from "node:path";
import { groupBy } from "../../group-by.js";
import { distinct, fingerprint, type Ladder } from "../../naming/distinct.js";
import { enumNameFor, fileStemFor } from "../../naming/enum-name.js";
import { pathOf } from "./site.js";
import { isNamed, type Use } from "./uses.js";

/** One enum: all the uses of one list under one property name. The first use names it. */
export interface Merged {
  readonly name: string;
  readonly uses: readonly [Use, ...Use[]];
}

/** Merges repeats and names what remains. Neither depends on the order of a document's keys. */
export function nameEnums(uses: readonly Use[]): Merged[] {
  const groups = [...groupBy(uses, identityOf).values()].map((group) => group.sort(bestFirst));
  const merged: Merged[] = [];
  // What the document names keeps its name, whatever an inline enum would like to be called.
  for (const tier of [0, 1, 2]) {
    const members = groups.filter(([first]) => Math.min(rankOf(first), 2) === tier);
    const taken = merged.map(({ name }) => name);
    const names = distinct(members.map(ladderOf), taken, fileStemFor);
    for (const [index, group] of members.entries()) merged.push({ name: names[index] as string, uses: group });
  }
  return merged;
}

function identityOf({ words, values, listing }: Use): string {
  const list = values.flatMap((value, index) => {
    const plain = typeof value === "bigint" ? [String(value)] : value;
    return value === null ? [] : [plain, listing.choices[index]?.label];
  });
  return JSON.stringify([words.at(-1)?.replace(/[-_ ]/g, "").toLowerCase(), listing.open, list]);
}

/** A named schema, another named component, a part of one of those, and last a part of an operation. */
function rankOf(use: Use): number {
  const defines = use.steps[0]?.defines;
  return !defines ? 4 : (isNamed(use) ? 0 : 2) + Number(defines !== "schema");
}

function bestFirst(a: Use, b: Use): number {
  const order = rankOf(a) - rankOf(b) || a.words.length - b.words.length;
  if (order) return order;
  const [first, second] = [a, b].map(({ steps }) => steps.map(({ word }) => word).join(" ")) as [string, string];
  return first.length - second.length || (first < second ? -1 : Number(first > second));
}

function ladderOf([use]: readonly [Use, ...Use[]]): Ladder {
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
