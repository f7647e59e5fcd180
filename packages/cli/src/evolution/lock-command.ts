import { type Command, defineCommand, type ExitCode } from "../command/command.js";
import { count } from "../command/count.js";
import { CONFIG_OPTION } from "../config/find-config.js";
import { diffLocks } from "./diff/diff-locks.js";
import { EMPTY_LOCK, liveEnums } from "./lock/enum-lock.js";
import { formatLock } from "./lock/format-lock.js";
import { nextLock } from "./lock/next-lock.js";
import { unmigratedColumns } from "./migration/migrated.js";
import { projectOf } from "./project-options.js";
import { FORMAT_OPTION, formatReport, LOCK_OPTION, reportingErrors } from "./report.js";
import { loadModules } from "./snapshot/load-modules.js";

export const command: Command = defineCommand({
  usage: "[modules...]",
  details:
    "Runs the TypeScript or JavaScript modules, and records the names and codes of every enum that they export,\n" +
    "and the columns of a withEnums mapping. Commit the lock file.\n" +
    "With no modules, it takes those of enumkit.config.yaml, or else its output folder.",
  options: {
    lock: LOCK_OPTION,
    config: CONFIG_OPTION,
    "allow-breaking": { description: "Record breaking changes too, and retire the names and codes that are gone" },
    format: FORMAT_OPTION,
  },
  examples: ["enumkit lock src/enums.ts src/db.ts", 'enumkit lock "src/**/*.enum.ts" --allow-breaking'],
  exitCodeOnError: 2,
  run: (operands, options, terminal) =>
    reportingErrors(options.format, terminal, async (): Promise<ExitCode> => {
      const { modules, file } = await projectOf(operands, options, terminal.cwd);
      const code = await loadModules(modules, terminal.cwd, { progress: terminal.progress });
      const lock = (await file.readIfPresent()) ?? EMPTY_LOCK;
      const findings = diffLocks(lock, code);
      const breaking = findings.filter((finding) => finding.breaking).length;
      const ok = !breaking || options["allow-breaking"];
      const next = ok ? nextLock(lock, code) : lock;

      let verdict = `${file.label} is up to date.`;
      if (!ok)
        verdict = `${count(breaking, "breaking change")}, so nothing was locked. To accept a breaking change, add --allow-breaking.`;
      // Contents are compared, not bytes, so a file that a formatter or Git has reshaped is left alone.
      else if (formatLock(next) !== formatLock(lock)) {
        await file.write(next);
        verdict = `Locked ${count(liveEnums(next).size, "enum")} in ${file.label}.`;
      }
      terminal.out(formatReport({ ok, findings, unmigrated: unmigratedColumns(next, code), verdict }, options.format));
      return ok ? 0 : 1;
    }),
});
