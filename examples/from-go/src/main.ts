import { Planet } from "./generated/index.js";
import { planetJson } from "./generated/planet.json.js";
import { describeProbe, probesJson } from "./probes.js";

const response = `[
  { "name": "Rover", "mass_kg": 1000, "target": "Mars", "phase": 30 },
  { "name": "Orbiter", "mass_kg": 2500, "target": "Saturn", "phase": 20 }
]`;
for (const probe of probesJson.decode(response)) console.log(describeProbe(probe));

console.log(`Terra is written as ${planetJson.encode(Planet.parse("Terra"))}.`);

const typo = planetJson.safeDecode('"Satrun"');
if (!typo.ok) console.log(typo.error.message);
