import { type AnyEnum, defineEnum, exclude, extend, fromEnum, open, subset, withCase } from "@enumkit/core";

export const HARD_NAMES = [
  "",
  "+1",
  "1.10",
  "010",
  "no",
  "__proto__",
  "constructor",
  "name",
  "a,b",
  "it's",
  "été",
  "😀",
  "null",
  "~",
  "<<",
  "a: b",
  "\\",
];

const Hard = defineEnum("Hard", [
  ...HARD_NAMES.map((name, index) => ({ name, code: index * 3 - 6, aliases: [`old ${index}`] })),
  { name: "mb", code: 1000 },
  { name: "MB", key: "Megabyte", code: 2 ** 53 - 1 },
  { name: "unset", code: -999, invalid: true, aliases: ["nothing"] },
]);

const Status = defineEnum("Status", [
  { name: "unknown", code: 0, invalid: true, default: true },
  { name: "in-use", code: 1, aliases: ["is-busy"] },
  { name: "free", code: 5 },
  { name: "gone", code: -1, deprecated: true },
]);

enum Pill {
  PillPlacebo,
  PillAspirin,
  PillParacetamol = 7,
  PillAcetaminophen = PillParacetamol,
  PillBad = -3,
}
enum Level {
  Low = "lower",
  High = "higher",
  Off = "off",
}

const Pills = fromEnum("Pill", Pill, {
  prefix: "Pill",
  case: "snake",
  members: { PillAspirin: { aliases: ["asa"] }, PillBad: { invalid: true } },
});

export interface Kind {
  readonly name: string;
  readonly e: AnyEnum;
  /** The code of the error with which a format of codes refuses it. */
  readonly noCodes?: "implicit_codes" | "open_enum";
}

export const kinds: readonly Kind[] = [
  { name: "defineEnum", e: Status },
  { name: "defineEnum with hard names", e: Hard },
  { name: "defineEnum with one member", e: defineEnum("One", [{ name: "only", code: 0 }]) },
  {
    name: "defineEnum with ignoreCase",
    e: defineEnum("Loose", ["Earth", { name: "Mars", aliases: ["Red"] }], { ignoreCase: true }),
    noCodes: "implicit_codes",
  },
  { name: "numeric fromEnum", e: Pills },
  {
    name: "string fromEnum",
    e: fromEnum("Level", Level, { members: { Off: { invalid: true } } }),
    noCodes: "implicit_codes",
  },
  { name: "string fromEnum with a case", e: fromEnum("Level", Level, { case: "upper" }), noCodes: "implicit_codes" },
  { name: "as const", e: fromEnum("Size", { Small: 0, Large: 10, name: 11 } as const) },
  { name: "subset", e: subset(Status, [Status.InUse, Status.Gone]) },
  { name: "exclude", e: exclude(Status, [Status.Free]) },
  { name: "extend", e: extend("MoreStatus", Status, [{ name: "on-hold", code: 9, aliases: ["held"] }]) },
  { name: "extend of a numeric enum", e: extend("MorePills", Pills, [{ name: "ibuprofen", code: 9 }]) },
  { name: "open", e: open(Hard), noCodes: "open_enum" },
  { name: "open numeric", e: open(Pills), noCodes: "open_enum" },
  { name: "withCase", e: withCase(Status, "upper_snake") },
];
