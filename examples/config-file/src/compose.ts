import { defineEnum, optional, record } from "@enumkit/core";
import { yamlCodec } from "@enumkit/yaml";

export const Restart = defineEnum("Restart", [
  { name: "no", aliases: ["never"], description: "Leave it stopped." },
  { name: "always", description: "Restart it whenever it stops." },
  { name: "on-failure", description: "Restart it when it exits with an error." },
  { name: "unless-stopped", description: "Restart it unless somebody stopped it." },
]);

/** Only the fields that this program cares about. All others pass through. */
export const Compose = { services: record(String, { restart: optional(Restart, Restart.No) }) };

export const compose = yamlCodec(Compose, { variables: process.env });
