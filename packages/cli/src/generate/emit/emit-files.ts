import { quote } from "@enumkit/core/adapter";
import { formatRecord } from "../../source-record.js";
import type { ChosenEnum, Format, Storage } from "../definition.js";
import { fileStemFor } from "../naming/enum-name.js";
import type { Report } from "../report.js";
import { chooseFormats } from "./choose-formats.js";
import { codecModule } from "./codec-module.js";
import { enumModule } from "./enum-module.js";
import { flagsModule } from "./flags-module.js";
import { lacksAdapter } from "./missing-package.js";
import { recordOf } from "./record-of.js";

export interface EmitOptions {
  /** An absolute path. */
  readonly folder: string;
  /** The formats that every enum gets, beside those that its source asks for. */
  readonly formats: readonly Format[];
  readonly storage: Storage | undefined;
  /** What a relative import ends with. */
  readonly extension: string;
}

/** The files of one enum, by name. Each starts with `header`. */
export function emitFiles(
  definition: ChosenEnum,
  header: string,
  options: EmitOptions,
  report: Report,
): [name: string, text: string][] {
  const stem = fileStemFor(definition.name);
  const formats = chooseFormats(definition, options.formats, options.folder, report);
  const storage = definition.storage ?? options.storage ?? (definition.wire?.sql === "code" ? "integer" : "text");
  if (formats.includes("sql")) checkStorage(definition, storage, report);
  // JSON is reported when the source is read, whether or not its codec is asked for.
  for (const format of formats.filter((each) => each !== "json")) checkWire(definition, format, stem, report);

  const from = `./${stem}${options.extension}`;
  const modules: [string, string][] = [
    [`${stem}.ts`, enumModule(definition) + formatRecord(recordOf(definition, formats, storage))],
    ...formats.map((format): [string, string] => [
      `${stem}.${format}.ts`,
      codecModule(definition, format, storage, from),
    ]),
  ];
  if (definition.flags && !definition.asksForFlags && lacksAdapter("binary", options.folder)) {
    const fact = `${definition.name} is bit flags, and the codec of its sets needs @enumkit/binary`;
    report.warn(
      definition.place,
      "missing_package",
      `${fact}. Install that, or ${definition.advice?.("flags: false")}.`,
    );
  } else if (definition.flags) modules.push([`${stem}.flags.ts`, flagsModule(definition, from)]);
  return modules.map(([name, text]) => [name, `${header}\n${text}`]);
}

function checkWire({ name, place, wire }: ChosenEnum, format: Format, stem: string, report: Report): void {
  if (wire?.[format] === "other") {
    const fact = `In ${format}, Go writes other text than the names of ${name}`;
    report.warn(place, "wire_mismatch", `${fact}. Do not use ${stem}.${format}.ts for data that Go reads or writes.`);
  } else if (format === "zod" && wire?.json === "code") {
    const fact = `JSON holds the codes of ${name}, and ${stem}.zod.ts reads and writes names`;
    report.warn(place, "wire_mismatch", `${fact}. For that JSON, use the codec of --json.`);
  } else if (wire?.[format] === "assumed") {
    const fact = `What Go writes for ${name} in ${format} cannot be known`;
    report.warn(place, "guessed_names", `${fact}. ${stem}.${format}.ts assumes that it is the member's name.`);
  }
}

function checkStorage({ name, place, members, wire }: ChosenEnum, storage: Storage, report: Report): void {
  const uncoded = storage === "integer" && members.find(({ code }) => code === undefined);
  if (uncoded) {
    const problem = `${name} cannot be stored as integers, as its source gives ${quote(uncoded.name)} no code`;
    report.error(uncoded.place, "implicit_codes", `${problem}. Give every member a code, or store names.`);
  } else if ((wire?.sql === "name" || wire?.sql === "code") && (wire.sql === "code") !== (storage === "integer")) {
    const fact = `Go stores ${name} by ${wire.sql}, and the generated column has ${storage} storage`;
    report.warn(place, "wire_mismatch", `${fact}. A plain --sql follows Go.`);
  }
}
