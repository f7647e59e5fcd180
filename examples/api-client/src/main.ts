import { DecodeError, findCause } from "@enumkit/core";
import { ResponseError } from "@enumkit/json";
import { Client } from "./client.js";
import { startApi } from "./demo-api.js";
import { Arch, describe, LoadBalancers, Servers } from "./resources.js";

const { url, server } = await startApi();
const client = new Client(url);

await client.create(Servers, { name: "cache", arch: Arch.I686 });
for (const { name, status } of await client.list(Servers)) console.log(`${name} is ${describe(status)}`);

try {
  await client.get(LoadBalancers, "1");
} catch (error) {
  if (!(error instanceof ResponseError)) throw error;
  console.log(`\n${error.message}\nThe fault is at offset ${findCause(error, DecodeError)?.issues[0]?.offset}.`);
}
server.close();
