import type { CommandEntry } from "./command/command.js";

/** Every command, in the order of the help. Each is loaded only when it is run. */
export const commands: readonly CommandEntry[] = [];
