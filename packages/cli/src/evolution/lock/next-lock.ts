import type { SourceFacts } from "../../source-record.js";
import { matchLocks } from "../diff/diff-locks.js";
import type { EnumMatch } from "../diff/match-enum.js";
import { migratedAfterLock } from "../migration/migrated.js";
import {
  type EnumLock,
  type LockedColumn,
  type LockedEnum,
  type LockedMember,
  liveNames,
  type Spellings,
  spellingsIn,
  stylesOf,
  withVersion,
} from "./enum-lock.js";
import { sortBy } from "./sort-by.js";

/** The lock that records `code`, and remembers what `lock` had and the code has no longer. */
export function nextLock(lock: EnumLock, code: EnumLock): EnumLock {
  const matches = matchLocks(lock, code);
  const enums = [...matches.values()].map(nextEnum);
  return withVersion({
    enums,
    columns: code.columns?.length ? code.columns : lock.columns?.flatMap((column) => carried(column, matches)),
    migrated: migratedAfterLock(lock, code),
  });
}

function nextEnum({ before, after, pairs, origins, styles }: EnumMatch): LockedEnum {
  /** An old member's views under the styles that they have now. A view that is gone is forgotten. */
  const restyled = (old: LockedMember): LockedMember => {
    const views = old.views?.flatMap((view) => {
      const style = styles.get(view.style);
      return style === undefined ? [] : [{ ...view, style }];
    });
    return { ...old, views: sortBy(views ?? [], ({ style }) => style) };
  };
  const allStyles = stylesOf(after);
  const members = after.members.map((member): LockedMember => {
    const origin = origins.get(member);
    if (!origin) return member;
    const old = restyled(origin);
    const codes = new Set([old.code, ...(old.retiredCodes ?? [])].flatMap((code) => code ?? []));
    const views = allStyles.map((style) => ({
      style,
      ...retiring(spellingsIn(old, style), spellingsIn(member, style)),
    }));
    return {
      ...member,
      retiredNames: retiring(old, member).retiredNames,
      retiredCodes: [...codes].filter((code) => code !== member.code).sort((a, b) => a - b),
      views: views.filter(({ name, retiredNames }) => name !== undefined || retiredNames?.length),
    };
  });
  const retired = [...(before.retired ?? []), ...before.members].filter((old) => !pairs.has(old)).map(restyled);
  return { ...after, members, retired, source: after.source && stillReserving(after.source, before.source) };
}

/** What was reserved once stays so, as a retired name or code does. */
function stillReserving(source: SourceFacts, old: SourceFacts | undefined): SourceFacts {
  const ranges = [...(old?.reservedCodes ?? []), ...(source.reservedCodes ?? [])];
  return {
    ...source,
    reservedNames: [...new Set([...(old?.reservedNames ?? []), ...(source.reservedNames ?? [])])],
    reservedCodes: [...new Map(ranges.map((range) => [range.join(), range])).values()],
  };
}

function retiring(was: Spellings, is: Spellings): Spellings {
  const live = liveNames(is);
  const once = new Set([...liveNames(was), ...(was.retiredNames ?? [])]);
  return { name: is.name, aliases: is.aliases, retiredNames: [...once].filter((name) => !live.includes(name)).sort() };
}

/** A locked column when the modules given export no mapping: it follows its enum's renames, and goes with it. */
function carried(column: LockedColumn, matches: ReadonlyMap<string, EnumMatch>): LockedColumn[] {
  const match = matches.get(column.enum);
  if (!match?.after.members.length) return [];
  const allowed = match.before.members.filter(({ name }) => column.subset?.includes(name));
  const subset = column.subset && allowed.flatMap((old) => match.pairs.get(old)?.name ?? []);
  return [{ ...column, subset, view: column.view && (match.styles.get(column.view) ?? column.view) }];
}
