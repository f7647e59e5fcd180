import { defineEnum } from "@enumkit/core";
import { mappingOf } from "../mapping.js";

export const ServerStatus = defineEnum("ServerStatus", [
  { name: "creating", code: 1 },
  { name: "active", code: 2 },
  { name: "deleting", code: 3 },
  { name: "deleted", code: 4 },
]);

export const mapping = mappingOf(ServerStatus);
