import { toJsonSchema } from "@enumkit/core";
import { editFile, loadFile } from "@enumkit/core/node";
import { Compose, compose, Restart } from "./compose.js";

export async function list(file: string): Promise<string> {
  const { services } = await loadFile(file, compose);
  return Object.entries(services)
    .map(([name, { restart }]) => `${name.padEnd(12)} ${Restart.nameOf(restart)}`)
    .join("\n");
}

export async function set(file: string, service: string, policy: string): Promise<string> {
  const member = Restart.parse(policy);
  await editFile(file, (text) => compose.set(text, ["services", service, "restart"], member));
  return `${service} now has restart: ${Restart.nameOf(member)}`;
}

export async function normalize(file: string): Promise<string> {
  // Compose files keep defaults under `x-` keys, which the shape does not name. `shared` rewrites those too.
  await editFile(file, (text) => compose.normalize(text, { shared: true }));
  return list(file);
}

export function schema(): string {
  return JSON.stringify(toJsonSchema(Compose, { target: "draft-07" }), null, 2);
}
