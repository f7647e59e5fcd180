import { defineEnum, open, optional, tagged } from "@enumkit/core";
import { yamlCodec } from "@enumkit/yaml";

export const Kind = defineEnum("Kind", ["Deployment", "Service"]);
export const ServiceType = defineEnum("ServiceType", ["ClusterIP", "NodePort", "LoadBalancer", "ExternalName"]);

/** Every other kind passes through. */
const Manifest = tagged("kind", open(Kind), {
  Deployment: { spec: { replicas: optional(Number, 1) } },
  Service: { spec: { type: optional(ServiceType, ServiceType.ClusterIP) } },
  _: {},
});

export const manifests = yamlCodec(Manifest, { version: "1.1" });
