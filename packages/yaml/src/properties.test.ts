import { EnumError, nullable, open, optional, record } from "@enumkit/core";
import fc from "fast-check";
import { load, YAML11_SCHEMA } from "js-yaml";
import * as version4 from "js-yaml4";
import { expect, test } from "vitest";
import { z } from "zod";
import { yamlCodec } from "./index.js";
import { mutations, noise, samples } from "./testing/documents.js";
import { runsOf } from "./testing/full-tests.js";
import { Hard, loadPlain, Restart, refusal } from "./testing/samples.js";

const runs = { seed: 20_240_607, numRuns: runsOf(3000) };
const shapeOf = <const E extends typeof Hard | typeof Restart | ReturnType<typeof open>>(e: E) => ({
  services: record(String, { restart: optional(nullable(e)) }),
});
const codec = yamlCodec(shapeOf(Hard));
const anything = yamlCodec(z.unknown());
const web = ["services", "web", "restart"] as const;
const members = fc.constantFrom(...Hard.values);

type Loaded = { services: Record<string, Record<string, unknown>> };

/** What js-yaml reads from `text`, with the target set. */
function expectedAfterSet(text: string, name: string) {
  const data = loadPlain(text) as Loaded;
  // A bare number or boolean stays one, where the name is just how that value is written.
  const type = typeof data.services.web?.restart;
  const bare = { number: Number(name), boolean: name === "true" }[type as string];
  const restart = String(bare) === name ? bare : name;
  return { ...data, services: { ...data.services, web: { ...data.services.web, restart } } };
}

function loadWithVersion4(text: string) {
  return version4.load(text, { schema: version4.CORE_SCHEMA.extend({ implicit: [version4.types.merge] }) });
}

function loadFault(text: string, read = loadPlain) {
  try {
    read(text);
    return "";
  } catch (error) {
    return (error as Error).message;
  }
}

function isSubsequence(part: string, whole: string) {
  let found = 0;
  for (let at = 0; at < whole.length; at++) if (whole[at] === part[found]) found++;
  return found === part.length;
}

test("set changes that one scalar and no other byte", () => {
  fc.assert(
    fc.property(samples, members, ({ text, around }, member) => {
      const result = codec.set(text, web, member);
      if (result === text) {
        const lenient = yamlCodec(shapeOf(open(Hard)));
        expect(lenient.decode(text).services.web?.restart).toBe(member);
        return;
      }
      expect(loadPlain(result)).toEqual(expectedAfterSet(text, member));
      if (around)
        expect([result.slice(0, around[0].length), result.slice(result.length - around[1].length)]).toEqual(around);
      else expect(isSubsequence(text, result)).toBe(true);
      expect(new Set(result.match(/\r\n|\r|\n/g)).size).toBe(1);
      expect(codec.set(result, web, member)).toBe(result);
    }),
    runs,
  );
});

test("set on a damaged text is right or refused", () => {
  const restarts = yamlCodec(shapeOf(Restart));
  let edited = 0;
  fc.assert(
    fc.property(mutations, (text) => {
      let result: string;
      try {
        result = restarts.set(text, web, Restart.Always);
      } catch (error) {
        expect(error).toBeInstanceOf(EnumError);
        return;
      }
      // load takes a last `---` for a second document.
      if (/[\r\n]---/.test(text)) return;
      // load refuses what is read here beyond it: a foreign tag, and a bracket under its key.
      if (/unknown .*tag|deficient indentation/.test(loadFault(text))) return;
      expect(loadPlain(result)).toEqual(expectedAfterSet(text, "always"));
      edited++;
    }),
    runs,
  );
  expect(edited).toBeGreaterThan(runs.numRuns / 10);
});

test("an error points at the first character of the bad value", () => {
  const Other = yamlCodec({ services: { web: { restart: optional(z.never()) } } });
  fc.assert(
    fc.property(samples, ({ text, around }) => {
      fc.pre(around !== undefined);
      expect(refusal(() => Other.decode(text)).issues[0]?.offset).toBe(around![0].length);
    }),
    { ...runs, numRuns: runsOf(1000) },
  );
});

test("normalize never changes what a text decodes to", () => {
  const restarts = yamlCodec(shapeOf(open(Restart)));
  fc.assert(
    fc.property(samples, fc.constantFrom("NO", "Forever", "ON-FAILURE"), (sample, spelling) => {
      const text = sample.text.replace(/\bno\b/g, spelling);
      const result = restarts.normalize(text);
      expect(restarts.decode(result)).toEqual(restarts.decode(text));
      expect(yamlCodec(shapeOf(open(Restart)), { exact: true }).decode(result)).toEqual(restarts.decode(text));
      expect(restarts.normalize(result)).toBe(result);
    }),
    { ...runs, numRuns: runsOf(500) },
  );
});

test("what the shape does not name is read as load reads it, or refused as load refuses it", () => {
  let shallow = 0;
  fc.assert(
    fc.property(fc.oneof(mutations, noise), (text) => {
      const result = anything.safeDecode(text);
      // load refuses a line in brackets or quotes that stands under its key, where version 4 reads it.
      if (result.ok && loadFault(text).startsWith("deficient indentation")) {
        if (loadFault(text, loadWithVersion4)) return;
        expect(result.value).toEqual(loadWithVersion4(text));
        shallow++;
      } else if (result.ok) expect(result.value).toEqual(loadPlain(text));
      // load builds a cycle.
      else if (!result.error.message.includes("cycle")) expect(() => loadPlain(text)).toThrow();
    }),
    // Few texts have such a line, so a short run would not meet enough of them.
    { ...runs, numRuns: 3000 },
  );
  expect(shallow).toBeGreaterThan(5);
});

test("any input is decoded, or refused with a known code and a position", () => {
  fc.assert(
    fc.property(fc.oneof(mutations, noise, fc.string({ unit: "binary" }), fc.uint8Array()), (input) => {
      const result = codec.safeDecode(input);
      if (result.ok) return;
      const { code, message, issues } = result.error;
      expect(code).not.toBe("decode_failed");
      expect(message.length).toBeLessThan(2000);
      if (code !== "invalid_encoding") expect(issues[0]?.offset).toBeLessThanOrEqual(input.length);
    }),
    runs,
  );
});

test("any JSON value comes back, also in a YAML 1.1 reader", () => {
  const text = fc.oneof(noise, fc.string({ unit: "binary" }), fc.stringMatching(/^[-+._:eExob0-9]{1,6}$/));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.double(), fc.integer(), fc.boolean(), fc.constant(null)),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(text, tie("value"), { maxKeys: 3, noNullPrototype: true }),
    ),
  }));
  const exact = yamlCodec(z.unknown(), { bigint: true });
  fc.assert(
    fc.property(value, value, (first, second) => {
      expect(exact.decodeAll(exact.encodeAll([first, second]))).toEqual([first, second]);
      expect(load(exact.encode(first), { schema: YAML11_SCHEMA })).toEqual(first);
    }),
    runs,
  );
});
