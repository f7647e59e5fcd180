import { byCode, type Infer } from "@enumkit/core";
import { jsonCodec } from "@enumkit/json";
import { Phase, Planet } from "./generated/index.js";

const Probe = { name: String, mass_kg: Number, target: Planet, phase: byCode(Phase) };
export type Probe = Infer<typeof Probe>;

export const probesJson = jsonCodec([Probe]);

/** The `switch` is exhaustive: a phase that is added in Go is a compile error here once the enums are generated again. */
export function describeProbe({ name, mass_kg, target, phase }: Probe): string {
  const { gravity, rings } = Planet.dataOf(target) ?? {};
  switch (phase) {
    case Phase.Cruise:
      return `${name} is on its way to ${target}.`;
    case Phase.Orbit:
      return `${name} circles ${target}${rings ? " and its rings" : ""}.`;
    case Phase.Landed:
      return `${name} stands on ${target}, and weighs what ${Math.round(mass_kg * (gravity ?? Number.NaN))} kg do on Earth.`;
  }
}
