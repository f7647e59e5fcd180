import { enumInfo } from "@enumkit/core";
import { printable, quote } from "@enumkit/core/adapter";
import { hasLabels, labelOf, type StoredColumn } from "../catalog/stored-column.js";
import { columnSpec, hasCheck, typeLabels } from "../column/column-spec.js";
import type { AnyEnumColumn } from "../column/enum-column.js";
import type { AnySetColumn } from "../column/set-column.js";
import { storageOn } from "../column/storages/storages.js";
import type { SqlDialect, Stored } from "../dialects/sql-dialect.js";
import { sameOrder, without } from "../lists.js";
import { listed } from "../messages.js";
import type { EnumDrift } from "./enum-drift.js";

export type Finding = Omit<EnumDrift, "table" | "column">;

const show = (values: readonly Stored[]): string => listed(values.map(quote), ", ", 700);

export function compareStorage(expected: AnyEnumColumn, actual: StoredColumn, dialect: SqlDialect): Finding[] {
  const { storage, array, type } = columnSpec(expected);
  const wanted = storageOn(dialect, storage);
  // A view's column may be computed, and then has whatever type the expression has.
  if (actual.view && dialect.kind !== "postgres") return [];
  const { enumType } = actual;
  const sameType = !enumType || (enumType.name === type?.name && enumType.schema === (type.schema ?? enumType.schema));
  if (actual.storage === wanted && actual.array === array && sameType && !actual.set) return [];
  const as = `${array ? "an array with " : ""}${storage.name} storage${enumType && expected.typeName ? ` in the type ${printable(expected.typeName)}` : ""}`;
  return [wrongStorage(actual, as)];
}

export function compareSetStorage(expected: AnySetColumn, actual: StoredColumn, dialect: SqlDialect): Finding[] {
  if (actual.view && dialect.kind !== "postgres") return [];
  const { storage } = columnSpec(expected["~enumkit/set-column"].element);
  if (actual.storage !== storage || actual.array || (storage.hasLabels && !actual.set)) {
    return [wrongStorage(actual, `a set with ${expected.storage} storage`)];
  }
  if (actual.set || !actual.list) return [];
  const message = `${labelOf(actual)} is mapped as a mask, but its CHECK lists whole values and not bits.`;
  return [{ kind: "stale_check", message }];
}

function wrongStorage(actual: StoredColumn, mappedAs: string): Finding {
  const mask = actual.set && !hasLabels(actual) ? " and the CHECK of a mask" : "";
  const message = `${labelOf(actual)} has the type ${printable(actual.type)}${mask}, but is mapped as ${mappedAs}.`;
  return { kind: "storage", message };
}

/** Compares the labels of a native column's type. */
export function compareLabels(expected: AnyEnumColumn, actual: StoredColumn, dialect: SqlDialect): Finding[] {
  if (!hasLabels(actual) || !actual.values) return [];
  const labels: readonly Stored[] = dialect.kind === "postgres" ? typeLabels(expected) : expected.enum.names;
  // A stored alias is neither missing before a rename nor extra during it, and its member may be in either place.
  const { storedAliases = [] } = expected;
  const renamed = expected.enum.entries.filter(({ aliases }) => aliases.some((each) => storedAliases.includes(each)));
  const settled = without(
    labels,
    renamed.map(({ name }) => name),
  );
  const [missing, extra] = [without(labels, actual.values), without(actual.values, [...labels, ...storedAliases])];
  const [label, name] = [labelOf(actual), printable(expected.enum.name)];
  const findings: Finding[] = [];
  if (missing.length > 0)
    findings.push({
      kind: "missing_labels",
      missing,
      message: `The type of ${label} lacks ${show(missing)} of ${name}.`,
    });
  if (extra.length > 0)
    findings.push({
      kind: "extra_labels",
      extra,
      message: `The type of ${label} has ${show(extra)}, which ${name} does not.`,
    });
  if (!sameOrder(settled, actual.values)) {
    findings.push({
      kind: "order",
      message: `The type of ${label} sorts ${show(actual.values)}, but ${name} declares ${show(labels)}.`,
    });
  }
  return findings;
}

export function compareCheck(expected: AnyEnumColumn, actual: StoredColumn, dialect: SqlDialect): Finding[] {
  if (actual.view || actual.ignoresChecks) return [];
  const { values } = columnSpec(expected);
  const allowed = actual.list?.values;
  const [label, name] = [labelOf(actual), printable(expected.enum.name)];
  const wanted = hasCheck(dialect, expected);
  if (!allowed)
    return wanted ? [{ kind: "stale_check", message: `${label} has no CHECK that lists the values of ${name}.` }] : [];
  if (enumInfo(expected.enum).open && !hasLabels(actual)) {
    return [{ kind: "stale_check", message: `${name} is open, but the CHECK of ${label} refuses unknown names.` }];
  }
  const [missing, extra] = [without(values, [...allowed, ...(expected.storedAliases ?? [])]), without(allowed, values)];
  const faults = [
    ...(missing.length > 0 ? [`refuses ${show(missing)}`] : []),
    ...(extra.length > 0 ? [`takes ${show(extra)}`] : []),
  ];
  return faults.length === 0
    ? []
    : [
        {
          kind: "stale_check",
          missing,
          extra,
          message: `Unlike ${name}, the CHECK of ${label} ${faults.join(" and ")}.`,
        },
      ];
}
