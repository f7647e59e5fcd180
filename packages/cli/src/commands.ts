import type { CommandEntry } from "./command/command.js";

/** Every command, in the order of the help. Each is loaded only when it is run. */
export const commands: readonly CommandEntry[] = [
  {
    name: "generate",
    summary: "Generate enums from Go source, protobuf, OpenAPI, JSON Schema or a definition file",
    load: () => import("./generate/generate-command.js"),
  },
  {
    name: "pull",
    summary: "Generate enums and their mapping from a database that you have already",
    load: () => import("./pull/pull-command.js"),
  },
  {
    name: "new",
    summary: "Make one enum from its arguments",
    load: () => import("./generate/new-command.js"),
  },
  {
    name: "lock",
    summary: "Record the names and codes of your enums in a lock file",
    load: () => import("./evolution/lock-command.js"),
  },
  {
    name: "check",
    summary: "Fail if a change to an enum breaks stored data",
    load: () => import("./evolution/check-command.js"),
  },
  {
    name: "migration",
    summary: "Write the Kysely migration for a change to your enums",
    load: () => import("./evolution/migration-command.js"),
  },
];
