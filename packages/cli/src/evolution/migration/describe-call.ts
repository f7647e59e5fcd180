import { printable, quote } from "@enumkit/core/adapter";
import { storageOf } from "../diff/diff-columns.js";
import { columnLabel } from "../lock/enum-lock.js";
import { listColumns } from "../report.js";
import type { Call, CallColumn } from "./calls.js";

/** What a call does, line by line, so that a wrong inference is seen before it runs. */
export function describeCall({ enum: name, columns, from, to, rename, remap, added, beside, move }: Call): string[] {
  const [renamed, remapped] = [new Map(rename), new Map(remap)];
  const codes = new Map(to.map((member) => [member.name, member.code]));
  const recoded = from.flatMap(({ name: old, code }) => {
    const now = codes.get(renamed.get(old) ?? old);
    return remapped.has(old) || now === code ? [] : `change the code of ${quote(old)} from ${code} to ${now}`;
  });
  const steps = [
    ...(move
      ? [`move from ${storageOf({ ...move.from, array: false })} to ${storageOf({ ...move.to, array: false })}`]
      : []),
    ...beside.map(([old, now]) => `add ${quote(now)} beside ${quote(old)}`),
    ...rename.map(([old, now]) => `rename ${quote(old)} to ${quote(now)}`),
    ...remap.map(([old, now]) => `remove ${quote(old)}, and set its rows to ${quote(now)}`),
    ...added.map((now) => `add ${quote(now)}`),
    ...recoded,
    ...columns.flatMap((column) => describeColumn(column, renamed)),
  ];
  const heading = `${printable(name)} in ${listColumns(columns.map(columnLabel))}:`;
  return [heading, ...(steps.length ? steps : ["reorder"]).map((step) => `  ${step}`)];
}

function describeColumn({ open, only, ...place }: CallColumn, renamed: ReadonlyMap<string, string>): string[] {
  const label = quote(columnLabel(place));
  const allowed = new Set(only?.from.map((old) => renamed.get(old) ?? old));
  return [
    ...(open && open.from !== open.to ? [`${open.to ? "open" : "close"} ${label}`] : []),
    ...(only?.to ?? []).filter((name) => !allowed.has(name)).map((name) => `allow ${quote(name)} in ${label}`),
  ];
}
