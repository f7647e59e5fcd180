import { type Command, defineCommand, type ExitCode } from "../command/command.js";
import { count } from "../command/count.js";
import { CONFIG_OPTION } from "../config/find-config.js";
import { diffLocks } from "./diff/diff-locks.js";
import { liveEnums } from "./lock/enum-lock.js";
import { unmigratedColumns } from "./migration/migrated.js";
import { projectOf } from "./project-options.js";
import { FORMAT_OPTION, formatReport, LOCK_OPTION, reportingErrors } from "./report.js";
import { loadModules } from "./snapshot/load-modules.js";

export const command: Command = defineCommand({
  usage: "[modules...]",
  details:
    "Compares the enums that the modules export with the lock file, and changes nothing.\n" +
    "With no modules, it takes those of enumkit.config.yaml, or else its output folder.\n" +
    "Exits with 1 on a breaking change, and with 2 if it cannot compare.",
  options: {
    lock: LOCK_OPTION,
    config: CONFIG_OPTION,
    frozen: { description: "Also fail on a safe change that is not locked yet" },
    format: FORMAT_OPTION,
  },
  examples: [
    "enumkit check src/enums.ts",
    "enumkit check --frozen",
    "enumkit check src/enums.ts src/db.ts --frozen --format json",
  ],
  exitCodeOnError: 2,
  run: (operands, options, terminal) =>
    reportingErrors(options.format, terminal, async (): Promise<ExitCode> => {
      const { modules, file } = await projectOf(operands, options, terminal.cwd);
      const code = await loadModules(modules, terminal.cwd, { progress: terminal.progress });
      const lock = await file.read();
      const findings = diffLocks(lock, code);
      const breaking = findings.filter((finding) => finding.breaking).length;
      const ok = !(options.frozen ? findings.length : breaking);

      let verdict = `No change: ${count(liveEnums(code).size, "enum")} as in ${file.label}.`;
      if (breaking)
        verdict = `${count(breaking, "breaking change")}. To accept a breaking change, run "enumkit lock --allow-breaking".`;
      else if (findings.length)
        verdict = `${count(findings.length, "safe change")} not yet in ${file.label}. Run "enumkit lock".`;
      const locked = liveEnums(lock);
      const unrecorded = code.enums.filter(
        ({ name, source }) => source && locked.has(name) && !locked.get(name)?.source,
      );
      if (unrecorded.length) {
        const what = `the source of ${count(unrecorded.length, "generated enum")}`;
        terminal.err(
          `warning: ${file.label} does not record ${what}, so a change of the wire is not seen. Run "enumkit lock".`,
        );
      }
      terminal.out(formatReport({ ok, findings, unmigrated: unmigratedColumns(lock, code), verdict }, options.format));
      return ok ? 0 : 1;
    }),
});
