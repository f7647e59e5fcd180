import { execFileSync } from "node:child_process";
import { Readable } from "node:stream";
import { defineEnum, type EnumError } from "@enumkit/core";
import { expect, test } from "vitest";
import { jsonLinesCodec } from "../index.js";

const Level = defineEnum("Level", ["info", "été", { name: "all", deprecated: true }]);
const codec = jsonLinesCodec({ level: Level });
const values = [{ level: Level.Info, note: "a\nb" }, { level: Level.Été }];
const text = '{"level":"info","note":"a\\nb"}\n{"level":"été"}\n';

async function collect<T>(items: AsyncIterable<T>): Promise<{ items: T[]; error?: EnumError }> {
  const all: T[] = [];
  try {
    for await (const item of items) all.push(item);
    return { items: all };
  } catch (error) {
    return { items: all, error: error as EnumError };
  }
}

test("writes a line for each value", async () => {
  expect([codec.encode(values), codec.encode([])]).toEqual([text, ""]);
  expect((await collect(codec.encodeStream(Readable.from(values)))).items.join("")).toBe(text);
  expect(() => codec.encode([values[0]!, { level: "x" as never }])).toThrow('[1].level: "x" is not a valid member');
});

test.each([
  ["as it is", Buffer.from(text)],
  ["with no last line end", Buffer.from(text.trim())],
  ["with CRLF, blank lines and a byte-order mark", Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n \r\n")}`)],
  ["with decomposed accents", Buffer.from(text.normalize("NFD"))],
  ["in UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["in UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
])("reads a file %s: whole, byte by byte, and from either kind of stream", async (_, bytes) => {
  expect(codec.decode(bytes)).toEqual(values);
  const web = new Blob([bytes]).stream();
  for (const source of [
    Array.from(bytes, (byte) => Uint8Array.of(byte)),
    Readable.from([bytes]),
    { getReader: () => web.getReader() },
  ]) {
    expect(await collect(codec.decodeStream(source))).toEqual({ items: values });
  }
});

test("gives each fault its line, and a stream the values before the first", async () => {
  const bad = '{"level":"info"}\n\n{"level":"inof"}\n{"level":\n{"level":"info"} 1';
  expect((codec.safeDecode(bad) as { error: EnumError }).error.issues).toMatchObject([
    { path: [1, "level"], line: 3, column: 10, offset: 27, suggestion: "info" },
    { code: "syntax", path: [2], line: 4 },
    { code: "syntax", line: 5, column: 18 },
  ]);
  expect(await collect(codec.decodeStream([bad]))).toMatchObject({
    items: [{ level: "info" }],
    error: { issues: [{ line: 3, offset: 27 }] },
  });
  expect(await collect(codec.decodeStream([Buffer.from(text, "latin1")]))).toMatchObject({
    items: [values[0]],
    error: { code: "invalid_encoding", issues: [{ line: 2 }] },
  });
});

test("reports a deprecated member with its line, from an input that decoded", () => {
  const seen: unknown[] = [];
  const noting = jsonLinesCodec(Level, { onDeprecated: (each) => seen.push(each) });
  noting.safeDecode('"all"\n"x"');
  noting.decode('"info"\n "all"');
  expect(seen).toMatchObject([{ member: "all", path: [1], line: 2, column: 2 }]);
});

test("stops at a line that never ends, and closes its source", async () => {
  const endless = new Readable({ read: () => endless.push("[".repeat(100)) });
  const { error } = await collect(jsonLinesCodec(Level, { maxSize: 1000 }).decodeStream(endless));
  expect([error?.code, endless.destroyed]).toEqual(["limit_exceeded", true]);
});

test("streams far more than its memory holds", () => {
  const program = `
    import { jsonLinesCodec } from "${new URL("../../dist/index.js", import.meta.url)}";
    const chunk = Buffer.from((JSON.stringify({ text: "x".repeat(1000) }) + "\\n").repeat(100));
    let count = 0;
    for await (const _ of jsonLinesCodec({ text: String }).decodeStream(Array(1000).fill(chunk))) count++;
    console.log(count);`;
  const args = ["--max-old-space-size=24", "--input-type=module", "--eval", program];
  expect(execFileSync(process.execPath, args, { encoding: "utf8", timeout: 60_000 })).toBe("100000\n");
});
