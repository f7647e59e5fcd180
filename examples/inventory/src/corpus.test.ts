import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { jsonCodec } from "@enumkit/json";
import { yamlCodec } from "@enumkit/yaml";
import { load } from "js-yaml";
import { describe, expect, test } from "vitest";
import { CloudIp, Compose, Image, LoadBalancer, Server, Volume } from "./shapes.js";

// CORPUS_DIR holds real files: brightbox/ from brightbox/gobrightbox, and compose/ from docker/awesome-compose.
const corpus = process.env.CORPUS_DIR;
const read = (...path: string[]) => readFileSync(join(corpus!, ...path), "utf8");

const RESPONSES = {
  "servers.json": [
    Server,
    "account.status cloud_ips.0.mode cloud_ips.0.status image.arch image.source_trigger image.status server_type.status server_type.storage_type status",
  ],
  "load_balancers.json": [
    LoadBalancer,
    "account.status healthcheck.type listeners.0.protocol listeners.0.proxy_protocol nodes.0.status policy status",
  ],
  "images.json": [Image, "arch source_trigger source_type status"],
  "cloud_ips.json": [CloudIp, "account.status mode port_translators.0.protocol server.status status"],
  "volumes.json": [Volume, "status storage_type"],
} as const;

describe.runIf(corpus).each(Object.entries(RESPONSES))("%s", (file, [shape, fields]) => {
  const codec = jsonCodec([shape]);

  test("round-trips with no field lost", () => {
    const text = read("brightbox", file);
    expect(codec.encode(codec.decode(text))).toBe(JSON.stringify(JSON.parse(text)));
  });

  test.each(fields.split(" "))("%s is read as an enum", (field) => {
    const data = JSON.parse(read("brightbox", file));
    const path = [0, ...field.split(".").map((step) => (step === "0" ? 0 : step))];
    path.slice(0, -1).reduce((parent, step) => parent[step], data)[path.at(-1)!] = "bogus";
    const error = { issues: [{ code: "invalid_value", path }] };
    expect(codec.safeDecode(JSON.stringify(data))).toMatchObject({ ok: false, error });
  });
});

test.runIf(corpus)("every Compose file round-trips with no field lost", () => {
  const files = readdirSync(join(corpus!, "compose")).filter((file) => file.endsWith(".yaml"));
  const codec = yamlCodec(Compose);
  const policies = files.flatMap((file) => {
    const text = read("compose", file);
    const compose = codec.decode(text);
    expect(compose, file).toEqual(load(text));
    expect(load(codec.encode(compose)), file).toEqual(load(text));
    return Object.values(compose.services).flatMap((service) => service.restart ?? []);
  });
  expect(new Set(policies)).toEqual(new Set(["no", "always", "on-failure", "unless-stopped"]));
});
