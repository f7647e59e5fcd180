import { defineEnum } from "@enumkit/core";
import { type EnumColumn, enumColumn } from "@enumkit/sql";
import type { Generated } from "kysely";

/** The enum as it is today. No migration imports it. */
export const ServerStatus = defineEnum("ServerStatus", ["creating", "running", "paused", "deleted"]);

const status = enumColumn(ServerStatus, { storage: "native" });
export const mapping = { servers: { status }, live_servers: { status } };

export interface Database {
  servers: { name: string; status: Generated<EnumColumn<typeof status>> };
  live_servers: { name: string; status: EnumColumn<typeof status> };
}
