import assert from "node:assert/strict";
import { packedCodec } from "@enumkit/binary";
import { defineEnum } from "@enumkit/core";
import avsc from "avsc";
import protobuf from "protobufjs";
import type { Benchmark, Figures } from "../benchmark.js";
import { namesOf, parsedSample } from "../core/inputs.js";
import { race } from "../race.js";

/** One library's work on the same values, each in the form that its users hold them. */
interface Trip {
  readonly encode: () => Uint8Array;
  readonly decode: () => unknown;
}

function trips(size: number): Record<string, Trip> {
  const names = namesOf(0, 8);
  const values = parsedSample(names, size);
  const trip = <T>(input: T, encode: (input: T) => Uint8Array, decode: (bytes: Uint8Array) => unknown): Trip => {
    const bytes = encode(input);
    assert.deepEqual(decode(bytes), input);
    return { encode: () => encode(input), decode: () => decode(bytes) };
  };

  const Status = defineEnum("Status", names);
  const packed = packedCodec(Status);
  const avro = avsc.Type.forSchema({ type: "array", items: { type: "enum", name: "Status", symbols: names } });
  const constants = names.map((name, index) => `${name} = ${index};`).join(" ");
  const proto = `syntax = "proto3"; enum Status { ${constants} } message List { repeated Status values = 1; }`;
  const List = (protobuf.parse(proto).root.resolveAll() as protobuf.Root).lookupType("List");
  return {
    enumkit: trip(values.map(Status.parse), packed.encode, packed.decode),
    avsc: trip(
      values,
      (input) => avro.toBuffer(input),
      (bytes) => avro.fromBuffer(bytes as Buffer),
    ),
    // protobufjs holds members as numbers, so it neither looks up nor checks a name.
    protobufjs: trip(
      values.map((name) => names.indexOf(name)),
      (input) => List.encode({ values: input }).finish(),
      (bytes) => Reflect.get(List.decode(bytes), "values"),
    ),
  };
}

function each<T>(size: number, pick: (trip: Trip) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(trips(size)).map(([name, trip]) => [name, pick(trip)]));
}

async function raceTrips(size: number, direction: keyof Trip): Promise<Figures> {
  const figures = await race(each(size, (trip) => trip[direction]));
  return { ...figures, "the faster peer": Math.min(figures.avsc ?? Number.NaN, figures.protobufjs ?? Number.NaN) };
}

const timed = { size: 1_000_000, unit: "ms", baseline: "the faster peer" } as const;

export const benchmarks: readonly Benchmark[] = [
  {
    id: "packed-size",
    title: "`packedCodec` size, {size} values of 8 members",
    size: 1_000_000,
    unit: "bytes",
    goal: 376_000,
    run: async (size) => each(size, (trip) => trip.encode().length),
  },
  {
    ...timed,
    id: "packed-encode",
    title: "`packedCodec` encode, {size} values",
    goal: 1,
    run: (size) => raceTrips(size, "encode"),
  },
  {
    ...timed,
    id: "packed-decode",
    title: "`packedCodec` decode, {size} values",
    goal: 1.1,
    run: (size) => raceTrips(size, "decode"),
  },
];
