import {
  byCode,
  defineEnum,
  either,
  fromEnum,
  type Infer,
  lazy,
  nullable,
  optional,
  record,
  renamed,
  type Shape,
  setOf,
  tagged,
  withRest,
} from "@enumkit/core";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { YamlTag, yamlCodec } from "../index.js";

const Restart = defineEnum("Restart", ["no", "always"]);
const Pull = defineEnum("Pull", ["never", "always"]);
enum Level {
  Low = 0,
  High = 5,
}
const Levels = fromEnum("Level", Level);
const Config = {
  name: String,
  url: z.url(),
  services: record(String, { restart: optional(Restart), pull: nullable(Pull), ports: [{ level: byCode(Levels) }] }),
  byLevel: optional(nullable(record(Levels, Restart))),
  pulls: setOf(Pull),
};
const codec = yamlCodec(Config);

test("values are typed by the shape", () => {
  expectTypeOf(codec.decode("")).toEqualTypeOf<Infer<typeof Config>>();
  expectTypeOf(codec.decodeAll(new Uint8Array())).toEqualTypeOf<Infer<typeof Config>[]>();
  // @ts-expect-error another enum's member
  yamlCodec(Restart).encode(Pull.Always);
  // @ts-expect-error a raw string
  yamlCodec(Restart).encodeAll(["always"]);
});

test("set takes each path to an enum, with that enum's members", () => {
  const service: string = "web";
  codec.set("", ["services", service, "restart"], Restart.No);
  codec.set("", ["services", "web", "pull"], null);
  codec.set("", ["services", "web", "ports", 0, "level"], Level.High);
  codec.set("", ["byLevel", Level.Low], Restart.No);
  codec.set("", ["pulls", 1], Pull.Never);
  expectTypeOf(yamlCodec(Restart).set("", [], Restart.No)).toBeString();
  yamlCodec(Config as Shape).set("", ["any", 0], "anything");
});

test("set refuses any other path", () => {
  // @ts-expect-error a misspelt field
  codec.set("", ["services", "web", "restrat"], Restart.No);
  // @ts-expect-error not a leaf
  codec.set("", ["services", "web"], Restart.No);
  // @ts-expect-error not an enum
  codec.set("", ["name"], "x");
  // @ts-expect-error inside another library's schema
  codec.set("", ["url"], "x");
  // @ts-expect-error a key where an index belongs
  codec.set("", ["pulls", "0"], Pull.Never);
  // @ts-expect-error a key that is not a member
  codec.set("", ["byLevel", "Low"], Restart.No);
});

test("set refuses any other value", () => {
  // @ts-expect-error another enum's member
  codec.set("", ["services", "web", "restart"], Pull.Always);
  // @ts-expect-error a raw string
  codec.set("", ["services", "web", "restart"], "always");
  // @ts-expect-error null where only a parent is nullable
  codec.set("", ["byLevel", Level.Low], null);
  // @ts-expect-error set removes nothing
  codec.set("", ["services", "web", "restart"], undefined);
});

test("set follows the kinds that choose, rename and recur", () => {
  const Step = { pull: renamed("pull-policy", either(Pull, [Pull], YamlTag)), steps: optional([lazy(() => Step)]) };
  const kinds = yamlCodec(tagged("restart", Restart, { No: { step: Step }, _: withRest({ name: String }, Levels) }));
  kinds.set("", ["restart"], Restart.Always);
  kinds.set("", ["step", "pull"], Pull.Never);
  kinds.set("", ["step", "steps", 0, "steps", 1, "steps", 2, "pull", 0], Pull.Never);
  kinds.set("", ["other"], Level.High);
  // @ts-expect-error another enum's member, deep down
  kinds.set("", ["step", "steps", 0, "steps", 1, "steps", 2, "pull"], Restart.No);
  // @ts-expect-error the key on the wire
  kinds.set("", ["step", "pull-policy"], Pull.Never);
  expectTypeOf(yamlCodec(Step).decode("").pull).toExtend<string | string[] | YamlTag>();
});

test("update and encode take what decode gives, and readonly lists", () => {
  codec.update("", codec.decode(""));
  yamlCodec({ all: [Pull] }).update("", { all: Pull.values });
  yamlCodec([Pull]).encodeAll([Pull.values]);
  // @ts-expect-error another enum's member
  yamlCodec({ all: [Pull] }).update("", { all: [Restart.No] });
});
