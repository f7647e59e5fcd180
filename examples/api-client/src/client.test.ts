import { execFileSync } from "node:child_process";
import { DecodeError, findCause, isKnown } from "@enumkit/core";
import { expect, onTestFinished, test } from "vitest";
import { Client } from "./client.js";
import { startApi } from "./demo-api.js";
import { Arch, BalancingPolicy, LoadBalancers, ServerStatus, Servers } from "./resources.js";

async function connect() {
  const { url, server } = await startApi();
  onTestFinished(() => void server.close());
  return { url, client: new Client(url) };
}

test("creates each resource from its own options", async () => {
  const { client } = await connect();
  const server = await client.create(Servers, { name: "cache", arch: Arch.I686 });
  expect(server).toEqual({ id: "3", name: "cache", arch: Arch.I686, status: ServerStatus.Creating });
  expect(await client.create(LoadBalancers, {})).toEqual({ id: "2", policy: BalancingPolicy.RoundRobin });
});

test("keeps a status that the server added later", async () => {
  const { client } = await connect();
  const seen = (await client.list(Servers)).map(({ status }) => [status, isKnown(ServerStatus, status)]);
  expect(seen).toEqual([
    ["active", true],
    ["migrating", false],
  ]);
});

test("reports a bad status with the URL and the body", async () => {
  const { client, url } = await connect();
  await expect(client.get(Servers, "9")).rejects.toMatchObject({
    code: "http_status",
    url: `${url}/servers/9`,
    status: 404,
    body: '{"error_name":"missing_resource"}',
  });
});

test("reaches the offset of an unknown member of a closed enum", async () => {
  const { client } = await connect();
  const error = await client.get(LoadBalancers, "1").catch((thrown) => thrown);
  expect(findCause(error, DecodeError)?.issues).toMatchObject([
    { path: ["policy"], offset: '{"id":"1","policy":'.length },
  ]);
});

test("the program runs", () => {
  expect(execFileSync(process.execPath, ["dist/main.js"], { encoding: "utf8" })).toContain(
    "web is running\ndatabase is in a state that this client does not know (migrating)\ncache is starting\n",
  );
});
