import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { yamlCodec } from "./index.js";
import { Compose, loadPlain, Restart } from "./testing/samples.js";

const folder = process.env.CORPUS_DIR && join(process.env.CORPUS_DIR, "compose");
const compose = yamlCodec(Compose);
const POLICY = /(?<=restart: "?)[a-z-]+/g;

describe.skipIf(!folder)("real Compose files", () => {
  const texts = (): string[] => {
    const names = readdirSync(folder!).filter((name) => name.endsWith(".yaml"));
    expect(names).not.toEqual([]);
    return names.map((name) => readFileSync(join(folder!, name), "utf8"));
  };

  test("decode as js-yaml reads them, and are written with no field lost", () => {
    for (const text of texts()) {
      expect(compose.decode(text)).toEqual(loadPlain(text));
      expect(loadPlain(compose.encode(compose.decode(text)))).toEqual(loadPlain(text));
    }
  });

  test("change only in their policies when those are set", () => {
    for (const text of texts()) {
      let edited = text;
      for (const [name, { restart }] of Object.entries(compose.decode(text).services)) {
        if (restart) edited = compose.set(edited, ["services", name, "restart"], Restart.OnFailure);
      }
      expect(edited).toBe(text.replace(POLICY, "on-failure"));
    }
  });

  test("change only where update is given another value", () => {
    for (const text of texts()) {
      const value = compose.decode(text);
      expect(compose.update(text, value)).toBe(text);
      for (const service of Object.values(value.services)) if (service.restart) service.restart = Restart.OnFailure;
      expect(compose.update(text, value)).toBe(text.replace(POLICY, "on-failure"));
    }
  });

  test("lose just the lines of a field that update removes, and take a new service", () => {
    for (const text of texts()) {
      const value = compose.decode(text);
      for (const service of Object.values(value.services)) delete service.restart;
      expect(compose.update(text, value)).toBe(text.replace(/\r?\n +restart: .*/g, ""));
      value.services.added = { restart: Restart.No };
      expect(loadPlain(compose.update(text, value))).toEqual(value);
    }
  });

  test("come back from upper-case policies byte for byte", () => {
    for (const text of texts())
      expect(compose.normalize(text.replace(POLICY, (name) => name.toUpperCase()))).toBe(text);
  });
});
