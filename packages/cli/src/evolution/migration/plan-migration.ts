import { printable, quote } from "@enumkit/core/adapter";
import { didYouMean, usageError } from "../../command/usage-error.js";
import { columnLabel } from "../lock/enum-lock.js";
import { type Call, callsOf } from "./calls.js";
import { type ColumnState, isAllowed, stateOf, withStoredAliases } from "./column-state.js";
import { checkHints, type Hint, hintText, parseHint } from "./hints.js";
import { namesOf } from "./member-change.js";
import type { ColumnHistory } from "./migrated.js";
import { inPhases, labelInTheMiddle, onlineObstacle } from "./online.js";
import type { ColumnPlan } from "./plan-column.js";
import { planWithType } from "./shared-type.js";
import { splitMoves } from "./split-moves.js";

export interface MigrationPlan {
  /** With `online`, those of the expand migration. */
  readonly calls: readonly Call[];
  /** The calls of the contract migration. */
  readonly contract: readonly Call[];
  /** What every column holds afterwards. */
  readonly states: readonly ColumnState[];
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
  readonly online?: boolean;
}

type Planned = ColumnHistory & ColumnPlan;

/** @throws EnumError `usage` for an answer that fits nothing. */
export function planMigration(histories: readonly ColumnHistory[], answers: Answers): MigrationPlan {
  const labels = histories.map(({ column }) => columnLabel(column));
  for (const label of answers.skip.filter((each) => !labels.includes(each))) {
    throw usageError(`--skip ${printable(label, 200)}: The mapping has no such column.${didYouMean(label, labels)}`);
  }
  const hints = hintsOf(histories, answers);
  const { online = false } = answers;
  const skipped = histories.filter(({ column }) => answers.skip.includes(columnLabel(column)));
  const planned = histories
    .filter((history) => !skipped.includes(history))
    .map((each): Planned => ({ ...each, ...planWithType(each.column, each.state, each.match, { hints, online }) }));
  for (const hint of hints.filter((each) => !planned.some(({ usedHints }) => usedHints.includes(each)))) {
    throw usageError(`${hintText(hint)} would move no rows: no column loses ${quote(hint.old)}.`);
  }

  const conflicting = conflictingTypes(planned);
  const collect = (linesOf: (each: Planned) => readonly string[]): string[] => [
    ...new Set(planned.flatMap((each) => linesOf(each).map((line) => `${printable(each.column.enum)}: ${line}`))),
  ];
  const needed = planned.filter((each) => each.needed);
  const phases = online ? needed.map(inPhases) : undefined;
  return {
    calls: callsOf(phases?.flatMap(({ expand }) => expand) ?? splitMoves(needed, planned)),
    contract: callsOf(phases?.flatMap(({ contract }) => contract) ?? []),
    states: [
      ...planned.map(({ next }) => next),
      ...skipped.map(({ column, match }) => withStoredAliases(stateOf(column, match.after), column, match.after)),
    ],
    questions: collect((each) => [...obstacles(each, conflicting, online), ...each.questions]),
    warnings: collect((each) => [...each.warnings, ...(online && each.needed ? appendWarnings(each) : [])]),
  };
}

function appendWarnings(planned: Planned): string[] {
  const labels = inPhases(planned).expand.flatMap((change) => labelInTheMiddle(change) ?? []);
  return labels.map(
    (label) =>
      `${quote(label)} comes before an older label, but online a MariaDB ENUM gains it at its end. ` +
      "There the column sorts in another order until a migration without --online changes it. Declare the member last to avoid that.",
  );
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
function obstacles(planned: Planned, conflicting: ReadonlySet<string | undefined>, online: boolean): string[] {
  const { column, obstacle, needed } = planned;
  const label = columnLabel(column);
  const byHand = (problem: string): string[] => [
    `${quote(label)} ${problem}. Migrate it by hand, and leave it out with --skip ${printable(label, 200)}`,
  ];
  if (obstacle) return byHand(obstacle);
  if (conflicting.has(column.typeName)) {
    return byHand(`shares the PostgreSQL type ${quote(column.typeName)} with a column that holds other names`);
  }
  const blocking = online && needed ? onlineObstacle(planned) : undefined;
  return blocking
    ? [`${quote(label)} ${blocking}, which cannot be migrated online. Make that change by itself, without --online`]
    : [];
}

/** A call changes a PostgreSQL type for all of its columns, so two different calls would undo each other. */
function conflictingTypes(planned: readonly Planned[]): Set<string> {
  const changes = new Map<string, string>();
  const [differing, changing] = [new Set<string>(), new Set<string>()];
  for (const {
    column: { typeName },
    change,
    move,
    needed,
  } of planned) {
    if (typeName === undefined) continue;
    // Columns that join a type need only agree on its labels. Those that have one already change together.
    const facts = [
      [`labels of ${typeName}`, namesOf(change.to)] as const,
      ...(move && move.from.typeName === undefined ? [] : [[`change of ${typeName}`, change] as const]),
    ];
    for (const [about, fact] of facts) {
      const text = JSON.stringify(fact);
      if ((changes.get(about) ?? text) !== text) differing.add(typeName);
      changes.set(about, text);
    }
    if (needed) changing.add(typeName);
  }
  return new Set([...differing].filter((typeName) => changing.has(typeName)));
}
