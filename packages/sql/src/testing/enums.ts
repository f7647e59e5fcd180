import { defineEnum, fromEnum } from "@enumkit/core";

/** The declared order, the order of the codes and that of the names all differ. */
export const Status = defineEnum("ServerStatus", [
  { name: "unknown", code: 9, invalid: true },
  { name: "creating", code: 2 },
  { name: "active", code: 0, aliases: ["running"] },
  { name: "paused", code: 1 },
]);

/** Shares a name and codes with `Status`. */
export const Job = defineEnum("JobStatus", [
  { name: "queued", code: 0 },
  { name: "active", code: 1 },
  { name: "done", code: 2 },
]);

export enum Pill {
  Placebo,
  Aspirin,
  Ibuprofen,
}
export const Pills = fromEnum("Pill", Pill, { case: "snake" });

const HARD_NAMES = [
  ...["", "+1", "1.10", "010", "2", "1", "no", "NULL", "__proto__", "constructor", "name", "a,b", "it's", "été", "ete"],
  ...["😀", "😁", "?", "$1", "a", "A", " a", "back\\slash", "end\\", 'q"x', "{x}", "p)q", "line\nbreak", "--", "`"],
];
export const Hard = defineEnum(
  "Hard",
  HARD_NAMES.map((name, index) => ({ name, key: `K${index}`, code: index - 3 })),
);

export const STORAGES = ["text", "native", "integer"] as const;
