import { defineEnum, type MemberOf, match, open, optional } from "@enumkit/core";
import { resource } from "./client.js";

// The API may add a status before this client is updated, so the enum is open.
export const ServerStatus = open(defineEnum("ServerStatus", ["creating", "active", "deleted"]));
export const Arch = defineEnum("Arch", ["x86_64", "i686"]);
export const BalancingPolicy = defineEnum("BalancingPolicy", ["least-connections", "round-robin"]);

export const Servers = resource(
  "servers",
  { id: String, name: String, arch: Arch, status: ServerStatus },
  { name: String, arch: Arch },
);

export const LoadBalancers = resource(
  "load_balancers",
  { id: String, policy: BalancingPolicy },
  { policy: optional(BalancingPolicy) },
);

export function describe(status: MemberOf<typeof ServerStatus>): string {
  return match(ServerStatus, status, {
    Creating: () => "starting",
    Active: () => "running",
    Deleted: () => "gone",
    _: (unknown) => `in a state that this client does not know (${unknown})`,
  });
}
