import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { DecodeError, defineEnum, findCause } from "@enumkit/core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { decodeResponse, jsonCodec, ResponseError } from "./index.js";

const codec = jsonCodec({ status: defineEnum("Status", ["active"]) });
const server = createServer(({ url }, response) => {
  if (url === "/forbidden") response.writeHead(403).end(`{"error":"no\u001b"}${" x".repeat(50_000)}`);
  else if (url === "/broken") response.writeHead(200, { "content-length": 99 }).write("{", () => response.destroy());
  else if (url === "/unending") response.write(" ".repeat(5000));
  else response.end(url === "/typo" ? '{"status": "activ"}' : url === "/empty" ? "" : '{"status":"active"}');
});
let base: string;
const get = async (path: string) => decodeResponse(await fetch(base + path), codec, { maxSize: 1000 });
const failure = (path: string): Promise<ResponseError> =>
  get(path).then(
    () => expect.unreachable(),
    (error) => error,
  );

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  base = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

test("decodes a good response", async () => {
  expect(await get("/")).toEqual({ status: "active" });
});

test("a failing status gives the URL, the status and the cut body", async () => {
  const error = await failure("/forbidden");
  expect(error).toBeInstanceOf(ResponseError);
  expect(error).toMatchObject({ code: "http_status", status: 403, url: `${base}/forbidden` });
  expect(error.message).toContain(`${base}/forbidden answered 403 Forbidden.\nBody: {"error":"no\\u{1b}"} x`);
  expect([error.body.length, error.message.length < 500]).toEqual([4096, true]);
});

test("a bad body wraps the decode error, so findCause reaches the offset", async () => {
  const error = await failure("/typo");
  expect(error).toMatchObject({ code: "invalid_value", status: 200, body: '{"status": "activ"}' });
  expect(findCause(error, DecodeError)?.issues[0]).toMatchObject({ offset: 11, suggestion: "active" });
});

test.each([
  ["/empty", "empty_input"],
  ["/broken", "response_unreadable"],
  ["/unending", "limit_exceeded"],
])("%s is %s", async (path, code) => {
  expect((await failure(path)).code).toBe(code);
});

test.each([
  ["ISO-8859-1", [0xe9, 0x80], "é€"],
  ['"Shift_JIS"', [0x93, 0xfa], "日"],
  // These bytes are valid UTF-8 as well.
  ["gbk", [0xc2, 0xa9], "漏"],
  ["iso-8859-1", [0xc3, 0xa9], "é"],
  ["made-up", [0xc3, 0xa9], "é"],
])("reads a body whose charset is %s", async (charset, bytes, text) => {
  const headers = { "content-type": `application/json; charset=${charset}` };
  expect(await decodeResponse(new Response(Uint8Array.of(34, ...bytes, 34), { headers }), jsonCodec(String))).toBe(
    text,
  );
});

test("refuses a body that is not in its charset, unless it has a byte-order mark", async () => {
  const read = (body: Uint8Array<ArrayBuffer>) =>
    decodeResponse(
      new Response(body, { headers: { "content-type": "text/plain;charset=shift_jis" } }),
      jsonCodec(String),
    );
  await expect(read(Uint8Array.of(34, 0x93))).rejects.toMatchObject({ code: "invalid_encoding" });
  expect(await read(Buffer.from('\ufeff"é"'))).toBe("é");
});
