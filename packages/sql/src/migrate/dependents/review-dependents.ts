import { printable, quote } from "@enumkit/core/adapter";
import { type CountRow, countSql, countsOf } from "../../catalog/count-values.js";
import type { Session } from "../../catalog/session.js";
import { labelOf, storesCodes } from "../../catalog/stored-column.js";
import { spelled } from "../../catalog/text/spelled.js";
import { applyEdits, type Edit, isColumn, tokenize } from "../../catalog/text/tokens.js";
import { listedValues } from "../../catalog/text/value-list.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { without } from "../../lists.js";
import { listed } from "../../messages.js";
import { cannotCarryOver } from "../change/errors.js";
import { addedMembers, type Changing, outdated, valueAfter } from "../change/transition.js";
import type { Reference } from "./contents.js";
import { type Dependent, isGuard, type Surroundings } from "./dependent.js";
import { type Findings, staleLiteral } from "./findings.js";
import { labelTypeOf } from "./labels.js";
import { refusedMembers } from "./review-check.js";
import { reviewUse } from "./review-use.js";
import { dependentScanner } from "./scan-dependent.js";
import type { Scan } from "./scan-expression.js";
import type { Scope } from "./scope.js";

/**
 * Makes dependents follow a change, and has the database confirm that each still means what it meant. It returns the
 * new SQL of those that need it, and puts what cannot follow into `findings`.
 * @throws EnumError `unsupported_dependency` for a generated column that would have to follow.
 */
export async function reviewDependents<D extends Dependent>(
  dependents: readonly D[],
  surroundings: Surroundings,
  findings: Findings,
): Promise<Map<D, string>> {
  const scanDependent = dependentScanner(surroundings);
  const followed = new Map<D, string>();
  for (const dependent of dependents) {
    const { scan, scope } = scanDependent(dependent);
    const own = dependent.kind === "check" ? changingIn(scope) : [];
    const relisted = own.find((changing) => isSecondList(dependent, changing, surroundings.session));
    const sql = relisted
      ? surroundings.listCondition(relisted, dependent.sql)
      : await followRenames(dependent, scan, surroundings, findings);
    // The type that it is to have is not there to be tried.
    for (const changing of relisted ? [] : own.filter(({ transition }) => !transition.conversion)) {
      const problem = await keepsOut(dependent, sql, changing, scope, surroundings);
      if (problem) findings.object(dependent, `${problem} in ${labelOf(changing.column)}`);
    }
    if (sql !== dependent.sql) followed.set(dependent, sql);
  }
  return followed;
}

async function followRenames(
  dependent: Dependent,
  scan: Scan,
  surroundings: Surroundings,
  findings: Findings,
): Promise<string> {
  const { kind, label, sql } = dependent;
  const edits: Edit[] = [];
  const stale = looseValues(dependent, scan, surroundings);
  const problems: string[] = [];
  for (const use of scan.uses) {
    const { changing } = use.references[0] as Reference;
    let review = await reviewUse(use, dependent, edits, surroundings);
    if (dependent.frozen && review.edits.length > 0) {
      const values = spelled(use.literals, outdated(changing.transition));
      review = { ...review, edits: [], meaning: "changed", stale: values };
    }
    edits.push(...review.edits);
    stale.push(...review.stale);

    const expression = printable(use.parts.map(({ start, end }) => sql.slice(start, end)).join(" = "), 120);
    const renamed = review.stale.find((value) => changing.transition.renames.has(value));
    if (changing.transition.conversion && review.meaning === "changed") {
      findings.object(dependent, `would not work as it does, since ${expression} cannot follow to the new storage`);
      continue;
    }
    const halfway = review.remapped.find((value) => changing.transition.gradual?.includes(value));
    if (halfway !== undefined) {
      const both = `${quote(halfway)} and ${quote(valueAfter(changing.transition, halfway))}`;
      findings.object(
        dependent,
        `would tell ${both} apart, by ${expression}, and online a member has both for a while`,
      );
      continue;
    }
    if (kind === "generated column" && renamed !== undefined) {
      throw cannotCarryOver([`${label}, which uses ${quote(renamed)}`], "Drop it first, and add it again afterwards.");
    }
    if (isGuard(dependent)) {
      if (review.meaning === "changed")
        findings.object(dependent, `would admit other rows, since ${expression} cannot follow`);
      const held = await firstHeld(dependent, changing, review.remapped, surroundings.session);
      if (held !== undefined) {
        findings.object(
          dependent,
          `would treat the rows of ${quote(held)} otherwise once they have moved, by ${expression}`,
        );
      }
    } else if (review.stale.length === 0 && (review.meaning === "changed" || review.remapped.length > 0)) {
      problems.push(`comes out otherwise, since ${expression} cannot follow`);
    }
    if (review.meaning === "unknown")
      problems.push(`may come out otherwise, since it is not known what ${expression} makes of the new values`);
  }
  findings.warnings.push(...staleLiteral(label, stale));
  if (problems[0]) findings.warn(label, problems[0]);
  return applyEdits(sql, edits);
}

/** The outdated values that a dependent of the column spells where they are compared with nothing. */
function looseValues({ kind, sql }: Dependent, { looseLiterals }: Scan, { columns, session }: Surroundings): Stored[] {
  const tokens = looseLiterals.length > 0 ? tokenize(sql, session.dialect) : [];
  return columns.flatMap((changing) => {
    const { column, transition } = changing;
    if (!tokens.some((token) => isColumn(token, column.column, session.dialect))) return [];
    // A number is seldom a code, unless a trigger writes it.
    if (storesCodes(column) && kind !== "trigger") return [];
    const literals = looseLiterals.filter(({ type }) => !type || type !== labelTypeOf(changing));
    return spelled(literals, outdated(transition));
  });
}

/**
 * The first of these removed values that a row holds. A CHECK goes on holding each member to its own rule, so for one
 * it only matters if the rows move to a new member, for which it has none.
 */
async function firstHeld(
  { kind }: Dependent,
  { column, transition }: Changing,
  values: readonly Stored[],
  session: Session,
): Promise<Stored | undefined> {
  const added: readonly unknown[] = addedMembers(transition);
  const among = values.filter((value) => kind !== "check" || added.includes(valueAfter(transition, value)));
  if (among.length === 0) return undefined;
  return countsOf(await session.query<CountRow>(countSql(column, { among }, 1, session.dialect)), column)[0]?.value;
}

function changingIn({ sources }: Scope): Changing[] {
  return sources.flatMap(({ relation }) => relation.columns).flatMap(({ origin }) => origin?.changing ?? []);
}

function listIn(check: Dependent, { column }: Changing, { dialect }: Session): readonly Stored[] | undefined {
  return column.enumType || column.set
    ? undefined
    : listedValues(check.sql, column.column, storesCodes(column), dialect);
}

/** A CHECK that lists all of the column's values again gets the new list. */
function isSecondList(check: Dependent, changing: Changing, session: Session): boolean {
  const { previous, closed, changesList } = changing.transition;
  const values = listIn(check, changing, session);
  return !!values && !!previous && without(previous, values).length === 0 && closed && changesList && !check.frozen;
}

/** What a CHECK, with `sql` as its new condition, would keep out of a column that is meant to take it. */
async function keepsOut(
  check: Dependent,
  sql: string,
  changing: Changing,
  scope: Scope,
  surroundings: Surroundings,
): Promise<string | undefined> {
  const { closed, changesList } = changing.transition;
  if (!closed && changesList && listIn(check, changing, surroundings.session))
    return "would go on refusing unknown names";
  const refused = await refusedMembers(changing, sql, scope, surroundings);
  return refused.length > 0 ? `would refuse ${listed(refused.map(quote))}` : undefined;
}
