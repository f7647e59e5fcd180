import { defineEnum } from "@enumkit/core";
import { mappingOf } from "../mapping.js";

// The same change, with aliases for the files that no migration can reach.
export const ServerStatus = defineEnum("ServerStatus", [
  { name: "creating", code: 1 },
  { name: "running", code: 2, aliases: ["active"] },
  { name: "paused", code: 5 },
  { name: "deleted", code: 4, aliases: ["deleting"] },
]);

export const mapping = mappingOf(ServerStatus);
