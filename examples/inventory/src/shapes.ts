// Where the enums sit in the Brightbox API's responses and in a Compose file. Other fields pass through.
import { type Infer, nullable, optional, record } from "@enumkit/core";
import * as E from "./enums.js";

const Account = { status: E.AccountStatus };
const ImageSummary = { status: E.ImageStatus, arch: E.Arch, source_trigger: E.SourceTrigger };
const CloudIpSummary = { status: E.CloudIpStatus, mode: E.CloudIpMode };

export const Server = {
  id: String,
  name: String,
  status: E.ServerStatus,
  account: Account,
  image: ImageSummary,
  server_type: { status: E.ServerTypeStatus, storage_type: E.StorageType },
  cloud_ips: [CloudIpSummary],
};
export type Server = Infer<typeof Server>;

export const LoadBalancer = {
  status: E.LoadBalancerStatus,
  policy: E.BalancingPolicy,
  account: Account,
  healthcheck: { type: E.HealthcheckType },
  listeners: [{ protocol: E.ListenerProtocol, proxy_protocol: optional(nullable(E.ProxyProtocol)) }],
  nodes: [{ status: E.ServerStatus }],
};

export const CloudIp = {
  ...CloudIpSummary,
  account: Account,
  port_translators: [{ protocol: E.TransportProtocol }],
  server: nullable({ status: E.ServerStatus }),
};

export const Image = { ...ImageSummary, source_type: E.SourceType };

export const Volume = { status: E.VolumeStatus, storage_type: E.StorageType };

export const Compose = { services: record(String, { restart: optional(E.RestartPolicy) }) };
export type Compose = Infer<typeof Compose>;
