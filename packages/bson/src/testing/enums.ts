import { defineEnum, fromEnum } from "@enumkit/core";

export const Day = fromEnum("Day", { Monday: 0, Summer: 1 } as const, {
  case: "lower",
  members: { Monday: { aliases: ["mon"] }, Summer: { name: "été" } },
});

export const Level = defineEnum("Level", [
  { name: "debug", code: -2 },
  { name: "info", code: 0 },
  { name: "huge", code: 2 ** 40 },
]);
