import type { Report } from "../report.js";
import type { Input } from "./find-inputs.js";
import type { SourceOptions } from "./source-options.js";

/** Reports a file that cannot be read. That is only a warning for one that turned up in a folder and that no enum needs. */
export function passOver(
  { file, isNamed }: Input,
  faults: Report,
  declaresEnum: boolean,
  { earlierFiles }: SourceOptions,
  report: Report,
): void {
  const [first] = faults.findings;
  if (isNamed || !first) report.add(faults);
  else if (declaresEnum || earlierFiles.has(file)) {
    report.add(faults);
    report.error({ file }, "skipped_file", "An enum would be lost without this file. Repair it, or exclude it.");
  } else {
    const outcome = "The file is passed over. If that is right, exclude it";
    report.warn(first.place, "skipped_file", `${first.message} ${outcome}.`);
  }
}
