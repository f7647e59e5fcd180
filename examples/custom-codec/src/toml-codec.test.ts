import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineEnum, fromEnum, nullable, open } from "@enumkit/core";
import { loadFile, saveFile } from "@enumkit/core/node";
import { expect, onTestFinished, test } from "vitest";
import { tomlCodec } from "./toml-codec.js";

const Pill = fromEnum("Pill", { Placebo: 0, Aspirin: 1 } as const, { case: "lower" });
const codec = tomlCodec({ pill: nullable(Pill) });

test("writes names, and keeps the fields that the shape does not name", () => {
  const value = codec.decode('pill = "Aspirin"\ndose = 2');
  expect(value).toEqual({ pill: 1, dose: 2 });
  expect(codec.encode(value)).toBe('pill = "aspirin"\ndose = 2\n');
});

test("views work with no code in the adapter", () => {
  const opened = tomlCodec({ zone: open(defineEnum("Zone", ["north"])) });
  expect(opened.encode(opened.decode('zone = "west"'))).toBe('zone = "west"\n');
});

test("a syntax error has its position", () => {
  expect(codec.safeDecode("\npill = aspirin")).toMatchObject({
    error: { code: "syntax", issues: [{ line: 2, column: 8 }] },
  });
});

test("null is refused, and not dropped", () => {
  expect(() => codec.encode({ pill: null })).toThrow("pill: TOML cannot hold null.");
});

test("loadFile and saveFile take it", async () => {
  const folder = mkdtempSync(join(tmpdir(), "toml-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await saveFile(join(folder, "a.toml"), codec, { pill: Pill.Placebo });
  expect(await loadFile(join(folder, "a.toml"), codec)).toEqual({ pill: 0 });
});

test("the program runs", () => {
  expect(execFileSync(process.execPath, ["dist/main.js"], { encoding: "utf8" })).toBe(
    '[log]\nlevel = "warn"\noutputs = [ "console", "file" ]\n\nlog.level: "degub" is not a LogLevel. Did you mean "debug"?\n',
  );
});
