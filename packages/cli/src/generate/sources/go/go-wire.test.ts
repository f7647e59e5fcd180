import { expect, test } from "vitest";
import { generate } from "../../../testing/generated.js";
import wire from "./fixtures/wire.json";

const block = (first, rest) => `const (\n${first} = iota\n${rest.replaceAll(" ", "\n")}\n)\n`;
const pill = (line) =>
  `package painkiller\n//go:generate ${line}\ntype Pill int\n${block("Placebo Pill", "Aspirin Ibuprofen Paracetamol Acetaminophen=Paracetamol")}`;
const DAYS = "Tuesday Wednesday Thursday Friday Saturday Sunday";
const day =
  "//go:generate go run --mod=mod github.com/klippa-app/go-enum -json -text -sql\npackage day\ntype Day int\n";
const status = `package validation\ntype status int\n//go:generate goenums status.go\n${block("unknown status", "failed passed skipped scheduled running booked")}`;
const brightbox = (args) => ({ "enums.go": `package api\n//go:generate ./generate_enum ${args}\n` });
const planets = ["mercury", "venus", "earth", "mars", "jupiter", "saturn", "uranus", "neptune"]
  .map((name) => `${name} // ${name[0].toUpperCase()}${name.slice(1)} 1,true\n`)
  .join("");

const SOURCES = {
  "searking/pill": { "pill.go": pill("go-enum -type=Pill") },
  "enumer/pill": { "pill.go": pill("enumer -type=Pill -json -text -yaml -sql") },
  "brightbox/proxyprotocol": brightbox("proxyprotocol v1 v2 v2-ssl v2-ssl-cn"),
  "brightbox/serverstatus": brightbox("serverstatus creating active inactive deleting deleted failed unavailable"),
  "brightbox/z-flag": brightbox("-z mode nat route"),
  "klippa/seed-day": { "day.go": day + block("Monday Day", DAYS) },
  "klippa/seed-day-default-invalid": {
    "day.go": day + block("Unknown Day", `Monday ${DAYS}`).replace("iota", "iota //enum:default,invalid"),
  },
  "goenums/v0.1.0-status": {
    "input.json": JSON.stringify({
      enums: [
        { package: "validation", type: "status", values: ["Failed", "Passed", "Skipped", "Scheduled", "Running"] },
      ],
    }),
  },
  "goenums/v0.2.3-status": { "status.go": status },
  "goenums/v0.5.0-on-seed-status": { "status.go": status },
  "goenums/v0.2.3-planet": {
    "planets.go": `package p\ntype planet int // Gravity[float64],Rings[bool]\n//go:generate goenums planets.go\nconst (\nunknown planet = iota // invalid\n${planets})\n`,
  },
};

test.each(wire.enums)("$case has the names, codes and bytes that Go's generated code has", async (vector) => {
  const { enums, stderr, files, load } = await generate(SOURCES[vector.case], [
    "--json",
    "--text",
    "--binary",
    "--yaml",
    "--sql",
  ]);
  expect(stderr).toBe("");
  const [e] = Object.values(enums);
  const codecs = {};
  for (const name of Object.keys(files).filter((each) => each.split(".").length === 3)) {
    codecs[name.split(".")[1]] = Object.values(await load(name))[0];
  }
  expect(e.entries.flatMap(({ key, aliasKeys }) => [key, ...aliasKeys])).toHaveLength(vector.members.length);
  for (const go of vector.members) {
    const member = e[go.identifier[0].toUpperCase() + go.identifier.slice(1)];
    expect([e.nameOf(member), e.codeOf(member), e.is(member)]).toEqual([go.name, go.code, go.valid]);
    if (!go.valid) continue;
    expect(codecs.json.encode(member)).toBe(go.json);
    if (go.sql) expect(codecs.sql.encode(member)).toBe(go.sql);
    if (go.text) expect(codecs.text.decode(go.text)).toBe(member);
    if (go.yaml) expect(codecs.yaml.decode(go.yaml.slice("v: ".length))).toBe(member);
    if (go.binaryHex) expect(codecs.binary.decode(Buffer.from(go.binaryHex, "hex"))).toBe(member);
  }
});
