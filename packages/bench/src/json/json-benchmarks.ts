import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { jsonCodec } from "@enumkit/json";
import { type Benchmark, type Figures, isSmokeRun } from "../benchmark.js";
import { median, race } from "../race.js";
import { flat, Server, servers } from "../servers.js";

async function raceDecoders(size: number): Promise<Figures> {
  const text = flat(JSON.stringify(servers(size)));
  const decoders = {
    enumkit: jsonCodec([Server]).decode,
    "JSON.parse": JSON.parse,
    "enumkit without `new Function`": jsonCodec([Server], { compile: false }).decode,
    ...(await import("./peers.js")).peerDecoders(),
  };
  const contenders = Object.entries(decoders).map(([name, decode]) => {
    assert.deepEqual(decode(text), JSON.parse(text), name);
    if (name !== "JSON.parse") assert.throws(() => decode(text.replace('"creating"', '"creatnig"')), Error, name);
    return [name, (): unknown => decode(text)] as const;
  });
  return race(Object.fromEntries(contenders), { rounds: 21 });
}

async function peakMemory(size: number): Promise<Figures> {
  const folder = mkdtempSync(join(tmpdir(), "enumkit-bench-"));
  const file = join(folder, "servers.json");
  const probe = (contender: string): number => {
    const args = [fileURLToPath(new URL("peak-memory.js", import.meta.url)), contender, file];
    const { bytes, count } = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
    assert.equal(count, size);
    return bytes;
  };
  try {
    writeFileSync(file, JSON.stringify(servers(size)));
    const peak = (contender: string): number =>
      median(Array.from({ length: isSmokeRun ? 1 : 9 }, () => probe(contender)));
    return { enumkit: peak("enumkit"), "JSON.parse": peak("JSON.parse") };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function raceEncoders(size: number): Promise<Figures> {
  const codec = jsonCodec([Server]);
  const records = codec.decode(JSON.stringify(servers(size)));
  assert.equal(codec.encode(records), JSON.stringify(records));
  return race({ enumkit: () => codec.encode(records), "JSON.stringify": () => JSON.stringify(records) });
}

const row = { size: 10_000, unit: "ms", baseline: "JSON.parse" } as const;

export const benchmarks: readonly Benchmark[] = [
  {
    ...row,
    id: "json-decode",
    title: "JSON decode, {size} records of 10 fields, 3 of them enums",
    goal: 1.25,
    run: raceDecoders,
  },
  {
    ...row,
    id: "json-memory",
    title: "Peak memory of decoding {size} records",
    unit: "bytes",
    goal: 1.2,
    run: peakMemory,
  },
  {
    ...row,
    id: "json-encode",
    title: "JSON encode, {size} records",
    baseline: "JSON.stringify",
    goal: 1.3,
    run: raceEncoders,
  },
];
