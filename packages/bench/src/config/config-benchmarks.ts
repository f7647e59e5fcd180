import assert from "node:assert/strict";
import { either, type Shape, tagged } from "@enumkit/core";
import { jsonCodec, jsoncCodec } from "@enumkit/json";
import { yamlCodec } from "@enumkit/yaml";
import { dump } from "js-yaml";
import type { Benchmark } from "../benchmark.js";
import { race } from "../race.js";
import { flat, Restart, Server, Status, servers, Zone } from "../servers.js";

type Records = Record<string, unknown>[];

function decodeRow(kind: string, shape: Shape, records: (size: number) => Records): Benchmark {
  return {
    id: `json-${kind}`,
    title: `JSON decode, {size} records under \`${kind}\``,
    size: 10_000,
    unit: "ms",
    baseline: "JSON.parse",
    goal: 1.25,
    run(size) {
      const text = flat(JSON.stringify(records(size)));
      const codec = jsonCodec<Shape>([shape]);
      assert.deepEqual(codec.decode(text), JSON.parse(text));
      assert.throws(() => codec.decode(text.replace('"gb1-a"', '"gb1-x"')), { code: "invalid_value" });
      return race({ enumkit: () => codec.decode(text), "JSON.parse": () => JSON.parse(text) }, { rounds: 21 });
    },
  };
}

interface Editor {
  decode(text: string): unknown;
  update(text: string, value: unknown): string;
}

/** One record in a hundred gets another member and a new field. One record goes, and one is added. */
function updateRow(id: string, format: string, editor: () => Editor, write: (records: Records) => string): Benchmark {
  return {
    id: `${id}-update`,
    title: `${format} \`update\`, 1% of {size} records changed`,
    size: 2000,
    unit: "ms",
    baseline: "decode",
    goal: 3,
    run(size) {
      const text = flat(write(servers(size)));
      const codec = editor();
      const value = (codec.decode(text) as Records).map((record, index) =>
        index % 100 ? record : { ...record, restart: Restart.UnlessStopped, note: "changed" },
      );
      value.splice(size >> 1, 1);
      value.push({ ...value[0], id: "srv-new" });
      assert.deepEqual(codec.decode(codec.update(text, value)), value);
      return race({ enumkit: () => codec.update(text, value), decode: () => codec.decode(text) }, { slow: size > 1e4 });
    },
  };
}

const { status: _, ...Others } = Server;

export const benchmarks: readonly Benchmark[] = [
  decodeRow("either", { ...Server, zone: either(Zone, [Zone]), cores: either(Number, String) }, (size) =>
    servers(size).map((each, index) => (index % 2 ? { ...each, zone: [each.zone], cores: "auto" } : each)),
  ),
  decodeRow("tagged", tagged("status", Status, { Creating: Others, Active: Others, _: Others }), servers),
  updateRow(
    "yaml",
    "YAML",
    () => yamlCodec<Shape>([Server]),
    (records) => dump(records),
  ),
  updateRow(
    "jsonc",
    "Commented JSON",
    () => jsoncCodec<Shape>([Server]),
    (records) => JSON.stringify(records, null, 2).replaceAll("\n  {", "\n  // a server\n  {"),
  ),
];
