import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { xmlCodec } from "./index.js";
import { Fleet, Status, Tier } from "./testing/fleet.js";

/** Under REQUIRE_GO=1 these tests run, and fail, also without Go. */
const RUNS_GO = process.env.REQUIRE_GO === "1" || spawnSync("go", ["version"]).status === 0;

function throughGo(documents: readonly string[]): { plain: string; indented: string; value: unknown }[] {
  const program = fileURLToPath(new URL("fixtures/fleet.go", import.meta.url));
  const input = JSON.stringify(documents);
  return JSON.parse(execFileSync("go", ["run", program], { input, encoding: "utf8", maxBuffer: 2 ** 26 }));
}

const plain = xmlCodec(Fleet, { root: "fleet" });
const indented = xmlCodec(Fleet, { root: "fleet", indent: 2, declaration: true });

const text = fc.oneof(
  fc.constantFrom("", "010", "true", " a ", "]]>", "&amp;", "<!-- -->", "\r\n"),
  fc.string({ unit: fc.constantFrom(..."a1 \t\n\r<>&\"'é😀\u0085\u2028\ufffd\u007f") }),
);
const status = fc.constantFrom(...Status.values);
const tier = fc.constantFrom(...Tier.values);
const server = fc.record({
  id: fc.maxSafeInteger(),
  status,
  wanted: fc.option(status),
  note: text,
  tier,
  public: fc.boolean(),
  // Only Go knows that a whole number is a float64, and writes 1000000 as 1e+06.
  load: fc
    .oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer().map((n) => n / 1000),
    )
    .filter((n) => !Object.is(n, -0) && !(Number.isInteger(n) && Math.abs(n) >= 1e6 && Math.abs(n) < 1e21)),
  previous: fc.option(status),
  history: fc.record({ was: fc.array(status, { maxLength: 3 }) }),
  price: fc.record({ tier, text }),
});
const fleets = fc.sample(fc.record({ name: text, servers: fc.array(server, { maxLength: 3 }) }), {
  seed: 17,
  numRuns: 500,
});

/** A fleet as the Go program prints it in JSON, where a nil slice is null. */
function asGoJson({ name, servers }: (typeof fleets)[number]) {
  const nameOf = (member: 0 | 1 | 2 | null) => (member === null ? null : Status.nameOf(member));
  const list = servers.map(({ history, ...each }) => ({
    ...each,
    status: nameOf(each.status),
    wanted: nameOf(each.wanted),
    previous: nameOf(each.previous),
    tier: Tier.codeOf(each.tier),
    was: history.was.length ? history.was.map(nameOf) : null,
    price: { ...each.price, tier: Tier.codeOf(each.price.tier) },
  }));
  return { name, server: list.length ? list : null };
}

describe.runIf(RUNS_GO)("Go's encoding/xml", () => {
  test("reads our documents as the same values, and writes the same bytes, which we read back", () => {
    const results = throughGo(fleets.map((fleet) => plain.encode(fleet)));
    for (const [index, fleet] of fleets.entries()) {
      const go = results[index]!;
      expect(go).toEqual({ value: asGoJson(fleet), plain: plain.encode(fleet), indented: indented.encode(fleet) });
      expect(plain.decode(go.indented)).toEqual(fleet);
    }
  });

  test("reads a document that a person wrote as we do", () => {
    const typed = `
      <?xml version="1.0"?><!-- the fleet -->
      <f:fleet xmlns:f="urn:f" name='a&#x20;"b"'>
        <f:server status="active" id=" 010 ">
          <price tier="+0"> 1<!-- c --><![CDATA[<&>]]> </price>
          <history><was>creating</was><other/><was>active</was></history>
          <public> T </public><load>1E6</load><tier>-010</tier><note/>
        </f:server>
      </f:fleet>`;
    expect(throughGo([typed])[0]?.value).toEqual(asGoJson(plain.decode(typed) as never));
  });
});
