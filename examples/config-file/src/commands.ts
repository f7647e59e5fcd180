import { toJsonSchema } from "@enumkit/core";
import { editFile, loadFile } from "@enumkit/core/node";
import { Compose, compose, Restart } from "./compose.js";
import { Kind, manifests, ServiceType } from "./manifests.js";
import { Target, tsconfig } from "./tsconfig.js";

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

/** Runs every deployment `replicas` times, and puts a load balancer before every service. */
export async function launch(file: string, replicas: number): Promise<string> {
  await editFile(file, (text) =>
    manifests.decodeAll(text).reduce((edited, manifest, document) => {
      if (manifest.kind === Kind.Deployment) manifest.spec.replicas = replicas;
      if (manifest.kind === Kind.Service) manifest.spec.type = ServiceType.LoadBalancer;
      return manifests.update(edited, manifest, { document });
    }, text),
  );
  return `${file} now runs ${replicas} replicas behind a load balancer`;
}

export async function retarget(file: string, name: string): Promise<string> {
  const target = Target.parse(name);
  await editFile(file, (text) => {
    const config = tsconfig.decode(text);
    config.compilerOptions.target = target;
    return tsconfig.update(text, config);
  });
  return `${file} now compiles to ${Target.nameOf(target)}`;
}

export function schema(): string {
  return JSON.stringify(toJsonSchema(Compose, { target: "draft-07" }), null, 2);
}
