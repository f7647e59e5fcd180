import { defineEnum, type MemberOf } from "@enumkit/core";

export const ServerStatus = defineEnum("ServerStatus", [
  "creating",
  "active",
  "inactive",
  "deleting",
  "deleted",
  "failed",
  "unavailable",
]);
export type ServerStatus = MemberOf<typeof ServerStatus>;

// The database stores this one as an integer, so its codes are written out.
export const Arch = defineEnum("Arch", [
  { name: "x86_64", code: 1 },
  { name: "i686", code: 2 },
]);

export const AccountStatus = defineEnum("AccountStatus", [
  "pending",
  "active",
  "overdue",
  "warning",
  "suspended",
  "terminated",
  "closed",
  "deleted",
]);
export const ImageStatus = defineEnum("ImageStatus", [
  "creating",
  "available",
  "deprecated",
  "unavailable",
  "deleting",
  "deleted",
  "failed",
]);
export const LoadBalancerStatus = defineEnum("LoadBalancerStatus", [
  "creating",
  "active",
  "deleting",
  "deleted",
  "failing",
  "failed",
]);
export const VolumeStatus = defineEnum("VolumeStatus", [
  "creating",
  "attached",
  "detached",
  "deleting",
  "deleted",
  "failed",
]);
export const BalancingPolicy = defineEnum("BalancingPolicy", ["least-connections", "round-robin", "source-address"]);
export const CloudIpMode = defineEnum("CloudIpMode", ["nat", "route"]);
export const CloudIpStatus = defineEnum("CloudIpStatus", ["mapped", "unmapped"]);
export const HealthcheckType = defineEnum("HealthcheckType", ["tcp", "http"]);
export const ListenerProtocol = defineEnum("ListenerProtocol", ["tcp", "http", "https"]);
export const ProxyProtocol = defineEnum("ProxyProtocol", ["v1", "v2", "v2-ssl", "v2-ssl-cn"]);
export const ServerTypeStatus = defineEnum("ServerTypeStatus", ["experimental", "available", "deprecated"]);
export const SourceTrigger = defineEnum("SourceTrigger", ["manual", "schedule"]);
export const SourceType = defineEnum("SourceType", ["upload", "snapshot"]);
export const StorageType = defineEnum("StorageType", ["local", "network"]);
export const TransportProtocol = defineEnum("TransportProtocol", ["tcp", "udp"]);

export const RestartPolicy = defineEnum("RestartPolicy", ["no", "always", "on-failure", "unless-stopped"]);
