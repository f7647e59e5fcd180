import { quote } from "@enumkit/core/adapter";
import { defineCommand } from "../command/command.js";
import { usageError } from "../command/usage-error.js";
import { CONFIG_OPTION, findConfig } from "../config/find-config.js";
import { enumNameFor, isPlainEnumName } from "./naming/enum-name.js";
import { deliver } from "./output/deliver.js";
import { OUTPUT_OPTIONS, toOutputOptions } from "./output/output-options.js";
import { readOwnFiles } from "./output/read-folder.js";
import { Report } from "./report.js";
import { listedMembers } from "./sources/listed-members.js";

export const command = defineCommand({
  usage: "<name> <members...> [--out DIR] [options]",
  details:
    "The members get the codes 1, 2, 3 and so on. The folder's other enums stay, and its index.ts exports them all.\n" +
    "Put -- before members that start with a dash.",
  options: {
    zero: { short: "z", description: "Start at code 0, and make the first member the default" },
    ...OUTPUT_OPTIONS,
    config: CONFIG_OPTION,
  },
  examples: [
    "enumkit new proxy-protocol v1 v2 v2-ssl v2-ssl-cn --out src/enums",
    "enumkit new mode nat route -z --json --sql=integer --out src/enums",
  ],
  async run(operands, values, terminal) {
    const [name, ...names] = operands;
    if (name === undefined || !names.length) throw usageError("Give the enum's name and at least one member.");
    if (!isPlainEnumName(name)) {
      throw usageError(`${quote(name)} cannot name an enum. Start with a letter, and use letters, digits and dashes.`);
    }
    const options = toOutputOptions(values, terminal.cwd, await findConfig(terminal.cwd, values.config));
    const members = listedMembers(names, values.zero, {});
    const definition = {
      name: enumNameFor(name),
      place: {},
      members,
      source: { kind: "arguments", places: [] },
    } as const;
    const words = [...(values.zero ? ["-z"] : []), ...operands];
    const origin = `the arguments ${words.map((word) => (/^[\w.+-]+$/.test(word) ? word : JSON.stringify(word))).join(" ")}`;
    const report = new Report();
    const existing = readOwnFiles(options.folder, report);
    return deliver(
      { writer: "new", definitions: [definition], existing, originOf: () => origin },
      options,
      report,
      terminal,
    );
  },
});
