import { type AnyEnum, type Entry, EnumError, enumInfo } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import {
  columnId,
  columnLabel,
  type EnumLock,
  FIRST_LOCK_VERSION,
  type LockedColumn,
  type LockedEnum,
  type LockedMember,
} from "../lock/enum-lock.js";
import { sortBy } from "../lock/sort-by.js";
import type { Exports } from "./find-exports.js";

/** What an enum or a view comes down to. */
interface Lineage {
  readonly root: AnyEnum;
  /** The outermost `withCase` on the way to the root, and the styles that made it. */
  readonly cased?: { readonly view: AnyEnum; readonly style: string };
}

/**
 * The code as it is now, in the form of a lock with no past.
 * @throws EnumError `duplicate_enum`, `duplicate_column`
 */
export function takeSnapshot({ enums, columns }: Exports): EnumLock {
  const families = new Map<string, { text: string; origin: string; lineages: Lineage[] }>();
  for (const { value, origin } of enums) {
    const lineage = lineageOf(value);
    const { name, entries } = lineage.root;
    // Content decides, not identity: one module may be loaded twice, as CommonJS and as an ES module.
    const text = JSON.stringify([enumInfo(lineage.root).ignoreCase, entries.map(memberOf)]);
    const family = families.get(name) ?? { text, origin, lineages: [] };
    if (family.text !== text) {
      throw new EnumError(
        "duplicate_enum",
        `Two different enums are named ${quote(name)}, in ${places(family.origin, origin)}. ` +
          "Rename one, or keep them in separate lock files.",
      );
    }
    families.set(name, family);
    family.lineages.push(lineage);
  }

  const labels = new Map<AnyEnum, string>();
  const locked = sortBy(families, ([name]) => name).map(([, { lineages }]) => lockedEnum(lineages, labels));
  return { lockVersion: FIRST_LOCK_VERSION, enums: locked, columns: lockedColumns(columns, labels) };
}

function lineageOf(e: AnyEnum): Lineage {
  const { view } = enumInfo(e);
  if (!view) return { root: e };
  const lower = lineageOf(view.of);
  if (view.kind !== "withCase") return lower;
  const styles = [lower.cased?.style, view.style].filter(Boolean);
  return { root: lower.root, cased: { view: e, style: styles.includes("custom") ? "custom" : styles.join("+") } };
}

/** Also puts the label of each of its views into `labels`. */
function lockedEnum(lineages: readonly Lineage[], labels: Map<AnyEnum, string>): LockedEnum {
  const { root } = lineages[0] as Lineage;
  const views = new Map<string, Map<string, Entry>>();
  const customs = new Map<string, string>();
  const namesIn = (view: AnyEnum): string => JSON.stringify(view.entries.map(memberOf));
  const cased = lineages.flatMap((lineage) => lineage.cased ?? []);
  // A case function has no name, so such views are numbered in the order of what they spell.
  for (const { view, style } of sortBy(cased, ({ view }) => namesIn(view))) {
    let label = style;
    if (style === "custom") {
      label = customs.get(namesIn(view)) ?? (customs.size ? `custom ${customs.size + 1}` : "custom");
      customs.set(namesIn(view), label);
    }
    labels.set(view, label);
    views.set(label, new Map([...(views.get(label) ?? []), ...view.entries.map((each) => [each.key, each] as const)]));
  }
  const sorted = sortBy(views, ([label]) => label);
  const members = root.entries.map((entry) => ({
    ...memberOf(entry),
    views: sorted.flatMap(([style, byKey]) => {
      const respelled = byKey.get(entry.key);
      return respelled ? [{ style, name: respelled.name, aliases: aliasesOf(respelled) }] : [];
    }),
  }));
  return { name: root.name, ignoreCase: enumInfo(root).ignoreCase, members };
}

function memberOf(entry: Entry): LockedMember {
  const { name, key, code, explicitCode, deprecated, invalid } = entry;
  // Adding zero turns -0 into the 0 that JSON would give back.
  const written = explicitCode ? code + 0 : undefined;
  return { name, key, code: written, aliases: aliasesOf(entry), deprecated: !!deprecated, invalid };
}

function aliasesOf({ name, aliases }: Entry): string[] {
  return [...new Set(aliases)].filter((alias) => alias !== name).sort();
}

function lockedColumns(columns: Exports["columns"], labels: ReadonlyMap<AnyEnum, string>): LockedColumn[] {
  const byId = new Map<string, { locked: LockedColumn; origin: string }>();
  for (const { table, column, value, origin } of columns) {
    const { enum: e, storage, typeName, array, check, storedAliases = [] } = value;
    const { root, cased } = lineageOf(e);
    const locked: LockedColumn = {
      ...{ table, column, enum: root.name, storage, typeName, array },
      set: "~enumkit/set-column" in value,
      open: !!enumInfo(e).open,
      unchecked: check === false,
      storedAliases: storedAliases.toSorted(),
      view: cased && labels.get(cased.view),
      subset: e.values.length < root.values.length ? e.values.map((member) => root.nameOf(member)) : undefined,
    };
    const other = byId.get(columnId(locked));
    if (other && JSON.stringify(other.locked) !== JSON.stringify(locked)) {
      throw new EnumError(
        "duplicate_column",
        `The column ${quote(columnLabel(locked))} is mapped in two different ways, in ${places(other.origin, origin)}. ` +
          "Give each database a lock file of its own.",
      );
    }
    byId.set(columnId(locked), { locked, origin });
  }
  return sortBy(byId, ([id]) => id).map(([, { locked }]) => locked);
}

function places(first: string, second: string): string {
  return first === second ? first : `${first} and ${second}`;
}
