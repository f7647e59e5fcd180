import { byCode, defineEnum, fromEnum, nullable, optional, renamed } from "@enumkit/core";
import { attribute, chardata } from "../index.js";

export const Status = fromEnum("Status", { Creating: 0, Active: 1, Odd: 2 } as const, {
  case: "lower",
  members: { Active: { aliases: ["up"] }, Odd: { name: `<a&b> "é'` } },
});

export const Tier = defineEnum("Tier", [
  { name: "free", code: 0 },
  { name: "paid", code: -10 },
]);

/** The struct of fixtures/fleet.go. */
export const Fleet = {
  name: attribute(String),
  servers: renamed("server", [
    {
      id: attribute(Number),
      status: attribute(Status),
      wanted: nullable(attribute(Status)),
      note: String,
      tier: byCode(Tier),
      public: Boolean,
      load: optional(Number, 0),
      previous: nullable(Status),
      history: { was: [Status] },
      price: { tier: attribute(byCode(Tier)), text: chardata(String) },
    },
  ]),
};
