import { printable, quote } from "@enumkit/core/adapter";
import { didYouMean, usageError } from "../../command/usage-error.js";
import { storageOf } from "../diff/diff-columns.js";
import { columnLabel } from "../lock/enum-lock.js";
import { type Call, callsOf } from "./calls.js";
import { isAllowed } from "./column-state.js";
import { checkHints, type Hint, hintText, parseHint } from "./hints.js";
import type { ColumnHistory } from "./migrated.js";
import type { ColumnPlan } from "./plan-column.js";
import { planWithType } from "./shared-type.js";

export interface MigrationPlan {
  readonly calls: readonly Call[];
  /** What only the user can decide. No migration is written while there is one. */
  readonly questions: readonly string[];
  /** What was inferred and may be wrong. */
  readonly warnings: readonly string[];
}

/** The options of `enumkit migration`, as they were typed. */
export interface Answers {
  readonly rename: readonly string[];
  readonly remap: readonly string[];
  readonly skip: readonly string[];
}

type Planned = ColumnHistory & ColumnPlan;

/** @throws EnumError `usage` for an answer that fits nothing. */
export function planMigration(histories: readonly ColumnHistory[], answers: Answers): MigrationPlan {
  const labels = histories.map(({ column }) => columnLabel(column));
  for (const label of answers.skip.filter((each) => !labels.includes(each))) {
    throw usageError(`--skip ${printable(label, 200)}: The mapping has no such column.${didYouMean(label, labels)}`);
  }
  const hints = hintsOf(histories, answers);
  const planned = histories
    .filter(({ column }) => !answers.skip.includes(columnLabel(column)))
    .map((history): Planned => ({ ...history, ...planWithType(history.column, history.state, history.match, hints) }));
  for (const hint of hints.filter((each) => !planned.some(({ usedHints }) => usedHints.includes(each)))) {
    throw usageError(`${hintText(hint)} would move no rows: no column loses ${quote(hint.old)}.`);
  }

  const conflicting = conflictingTypes(planned);
  const collect = (linesOf: (each: Planned) => readonly string[]): string[] => [
    ...new Set(planned.flatMap((each) => linesOf(each).map((line) => `${printable(each.column.enum)}: ${line}`))),
  ];
  return {
    calls: callsOf(planned.filter(({ needed }) => needed)),
    questions: collect((each) => [...obstacles(each, conflicting), ...each.questions]),
    warnings: collect(({ warnings }) => warnings),
  };
}

function hintsOf(histories: readonly ColumnHistory[], { rename, remap }: Answers): Hint[] {
  const enums = new Map<string, { old: Set<string>; current: Set<string> }>();
  for (const { state, match } of histories) {
    const { name, members } = match.after;
    const names = enums.get(name) ?? {
      old: new Set(),
      current: new Set(members.flatMap((each) => (each.invalid ? [] : each.name))),
    };
    for (const member of state.members.filter(isAllowed)) names.old.add(member.name);
    enums.set(name, names);
  }
  const hints = [
    ...[...new Set(rename)].map((text) => parseHint("rename", text, enums)),
    ...[...new Set(remap)].map((text) => parseHint("remap", text, enums)),
  ];
  checkHints(hints);
  return hints;
}

/** What no call of `migrateEnum` can do for this column. */
function obstacles(
  { column, convertedFrom, obstacle }: Planned,
  conflicting: ReadonlySet<string | undefined>,
): string[] {
  const label = columnLabel(column);
  const byHand = (problem: string): string[] => [
    `${quote(label)} ${problem}. Migrate it by hand, and leave it out with --skip ${printable(label, 200)}`,
  ];
  if (convertedFrom) return byHand(`changed its storage from ${storageOf(convertedFrom)} to ${storageOf(column)}`);
  if (obstacle) return byHand(obstacle);
  if (!conflicting.has(column.typeName)) return [];
  return byHand(`shares the PostgreSQL type ${quote(column.typeName)} with a column that holds other names`);
}

/** A call changes a PostgreSQL type for all of its columns, so two different calls would undo each other. */
function conflictingTypes(planned: readonly Planned[]): Set<string> {
  const changes = new Map<string, string>();
  const [differing, changing] = [new Set<string>(), new Set<string>()];
  for (const {
    column: { typeName },
    change,
    needed,
  } of planned) {
    if (typeName === undefined) continue;
    const text = JSON.stringify(change);
    if ((changes.get(typeName) ?? text) !== text) differing.add(typeName);
    if (needed) changing.add(typeName);
    changes.set(typeName, text);
  }
  return new Set([...differing].filter((typeName) => changing.has(typeName)));
}
