import assert from "node:assert/strict";
import { record, type Shape } from "@enumkit/core";
import { yamlCodec } from "@enumkit/yaml";
import { dump, load } from "js-yaml";
import type { Benchmark } from "../benchmark.js";
import { race } from "../race.js";
import { flat, Restart, Server, servers } from "../servers.js";

/** A row for a document with a fault on every line. js-yaml knows no enum, so it only reads the text. */
function refusalRow(what: string, shape: Shape, line: (index: number) => string): Benchmark {
  return {
    id: `yaml-bad-${what}`,
    title: `YAML refusal of {size} bad ${what}, with positions`,
    size: 20_000,
    unit: "ms",
    baseline: "js-yaml load",
    run(size) {
      const text = flat(Array.from({ length: size }, (_, index) => line(index)).join("\n"));
      const codec = yamlCodec(shape);
      assert.throws(() => codec.decode(text), { code: "invalid_value", issueCount: size });
      return race({ enumkit: () => codec.safeDecode(text), "js-yaml load": () => load(text) }, { slow: size > 1e5 });
    },
  };
}

export const benchmarks: readonly Benchmark[] = [
  {
    id: "yaml-decode",
    title: "YAML decode, {size} records of 10 fields, 3 of them enums",
    size: 2000,
    unit: "ms",
    baseline: "js-yaml load",
    goal: 1.3,
    run(size) {
      const text = flat(dump(servers(size)));
      const codec = yamlCodec([Server]);
      assert.deepEqual(codec.decode(text), load(text));
      return race({ enumkit: () => codec.decode(text), "js-yaml load": () => load(text) });
    },
  },
  refusalRow("values", [Restart], () => "- alway"),
  refusalRow("keys", record(Restart, Number), (index) => `key${index}: 1`),
];
