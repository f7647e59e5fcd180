import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { DecodeError, defineCodec, defineEnum, findCause, hasCause, nameCodec } from "../index.js";
import { editFile, FileError, loadFile, loadFileSync, saveFile } from "./index.js";

const Season = defineEnum("Season", ["été", "hiver"]);
const codec = nameCodec(Season);
const posix = process.platform !== "win32";
const built = new URL("../../dist/node/index.js", import.meta.url).href;
let folder: string;
let file: string;

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "enumkit-"));
  file = join(folder, "season.txt");
  fs.writeFileSync(file, "été");
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

describe("loadFile", () => {
  test("reads a path or a URL, in UTF-8 or UTF-16", async () => {
    expect(await loadFile(pathToFileURL(file), codec)).toBe("été");
    fs.writeFileSync(file, "\ufeffhiver", "utf16le");
    expect(loadFileSync(file, codec)).toBe("hiver");
  });

  test("hands a codec with decodeFile the bytes as they are", async () => {
    const decode = (bytes: Uint8Array) => [...bytes];
    const raw = defineCodec({ encode: (list: number[]) => Uint8Array.from(list), decode, decodeFile: decode });
    await saveFile(file, raw, [0xff, 0xfe, 0]);
    expect(await loadFile(file, raw)).toEqual([0xff, 0xfe, 0]);
  });

  test("names the file, and keeps the lower error", async () => {
    fs.writeFileSync(file, "hivr");
    const error = await loadFile(file, codec).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(FileError);
    expect(error).toMatchObject({
      file,
      code: "invalid_value",
      message: `${file}: "hivr" is not a Season. Did you mean "hiver"?`,
    });
    expect(findCause(error, DecodeError)?.issues[0]?.suggestion).toBe("hiver");
    const missing = await loadFile(join(folder, "none"), codec).catch((thrown) => thrown);
    expect([missing.code, hasCause(missing, "ENOENT")]).toEqual(["file_unreadable", true]);
  });
});

describe("saveFile", () => {
  test.runIf(posix)("keeps the mode, and writes through links, also dangling ones", async () => {
    fs.chmodSync(file, 0o660);
    fs.mkdirSync(join(folder, "sub"));
    fs.symlinkSync("../season.txt", join(folder, "sub/link"));
    fs.symlinkSync("../new.txt", join(folder, "sub/dangling"));
    await saveFile(join(folder, "sub/link"), codec, Season.Hiver);
    await saveFile(join(folder, "sub/dangling"), codec, Season.Hiver);
    expect([fs.readFileSync(file, "utf8"), fs.readFileSync(join(folder, "new.txt"), "utf8")]).toEqual([
      "hiver",
      "hiver",
    ]);
    expect(fs.statSync(file).mode & 0o777).toBe(0o660);
    expect(fs.readdirSync(join(folder, "sub"), { withFileTypes: true }).map((entry) => entry.isSymbolicLink())).toEqual(
      [true, true],
    );
  });

  test("leaves the old file when the value cannot be encoded or stored", async () => {
    await expect(saveFile(file, codec, "x" as never)).rejects.toMatchObject({ code: "not_a_member", file });
    await expect(saveFile(file, { encode: () => "\ud800" }, 0)).rejects.toMatchObject({ code: "invalid_encoding" });
    await expect(saveFile(folder, codec, Season.Hiver)).rejects.toMatchObject({ code: "file_unwritable" });
    await expect(saveFile(join(folder, "no/such"), codec, Season.Hiver)).rejects.toMatchObject({
      code: "file_unwritable",
    });
    expect([fs.readdirSync(folder), fs.readFileSync(file, "utf8")]).toEqual([["season.txt"], "été"]);
  });

  test.runIf(posix)("leaves the old file, and no litter, when the write fails half way", () => {
    const script = `import { saveFile } from "${built}";
      await saveFile(process.argv[1], { encode: () => "x".repeat(1e6) }, 0).catch((e) => console.log(e.code, e.cause.code));`;
    const limited = ["-c", 'ulimit -f 8; exec "$@"', "sh", process.execPath, "--input-type=module", "-e", script, file];
    expect(spawnSync("sh", limited, { encoding: "utf8", timeout: 60_000 }).stdout).toBe("file_unwritable EFBIG\n");
    expect([fs.readdirSync(folder), fs.readFileSync(file, "utf8")]).toEqual([["season.txt"], "été"]);
  });

  test("leaves a whole file when the process is killed", async () => {
    const script = `import { saveFile } from "${built}";
      for (let i = 0; i < 500; i++) { await saveFile(process.argv[1], { encode: () => String(i % 10).repeat(4e6) }, 0); console.log(); }`;
    for (const delay of [0, 3, 7, 13, 29]) {
      const child = spawn(process.execPath, ["--input-type=module", "-e", script, file]);
      await once(child.stdout, "data");
      await sleep(delay);
      child.kill("SIGKILL");
      await once(child, "close");
      const text = fs.readFileSync(file, "utf8");
      expect(text === text[0]?.repeat(4e6)).toBe(true);
    }
  });
});

describe("editFile", () => {
  const le = (text: string) => Buffer.from(text, "utf16le");

  test.each([
    (text: string) => Buffer.from(text),
    (text: string) => Buffer.from(`\ufeff${text}`),
    (text: string) => le(`\ufeff${text}`),
    (text: string) => le(text).swap16(),
  ])("keeps encoding %#", async (encode) => {
    fs.writeFileSync(file, encode("a: été\r\n"));
    await editFile(file, (text) => text.replace(/^a/, "b"));
    expect(fs.readFileSync(file)).toEqual(encode("b: été\r\n"));
  });

  test("does not touch a file that did not change", async () => {
    const { ino } = fs.statSync(file);
    await editFile(file, (text) => text);
    expect(fs.statSync(file).ino).toBe(ino);
  });
});
