import { defineEnum } from "@enumkit/core";
import { mappingOf } from "../mapping.js";

// Renames "active", adds "paused" and removes "deleting", with no thought for what is stored.
export const ServerStatus = defineEnum("ServerStatus", [
  { name: "creating", code: 1 },
  { name: "running", code: 2 },
  { name: "paused", code: 5 },
  { name: "deleted", code: 4 },
]);

export const mapping = mappingOf(ServerStatus);
