import { quote } from "@enumkit/core";
import { type EnumDefinition, FORMATS, type Format, type Storage } from "../definition.js";
import { fileStemFor } from "../naming/enum-name.js";
import type { Report } from "../report.js";
import { codecModule } from "./codec-module.js";
import { enumModule } from "./enum-module.js";

export interface EmitOptions {
  /** The formats that every enum gets, beside those that its source asks for. */
  readonly formats: readonly Format[];
  readonly storage: Storage | undefined;
  /** What a relative import ends with. */
  readonly extension: string;
}

/** The files of one enum, by name. Each starts with `header`. */
export function emitFiles(
  definition: EnumDefinition,
  header: string,
  options: EmitOptions,
  report: Report,
): [name: string, text: string][] {
  const stem = fileStemFor(definition.name);
  const formats = FORMATS.filter((format) => options.formats.includes(format) || definition.formats?.includes(format));
  const storage = definition.storage ?? options.storage ?? (definition.wire?.sql === "code" ? "integer" : "text");
  if (formats.includes("sql")) checkStorage(definition, storage, report);
  // JSON is reported when the source is read, whether or not its codec is asked for.
  for (const format of formats.filter((each) => each !== "json" && definition.wire?.[each] === "other")) {
    const fact = `In ${format}, Go writes other text than the names of ${definition.name}`;
    report.warn(
      definition.place,
      "wire_mismatch",
      `${fact}. Do not use ${stem}.${format}.ts for data that Go reads or writes.`,
    );
  }
  const codecs = formats.map((format): [string, string] => [
    `${stem}.${format}.ts`,
    `${header}\n${codecModule(definition, format, storage, `./${stem}${options.extension}`)}`,
  ]);
  return [[`${stem}.ts`, `${header}\n${enumModule(definition)}`], ...codecs];
}

function checkStorage({ name, place, members, wire }: EnumDefinition, storage: Storage, report: Report): void {
  const uncoded = storage === "integer" && members.find(({ code }) => code === undefined);
  if (uncoded) {
    const problem = `${name} cannot be stored as integers, as its source gives ${quote(uncoded.name)} no code`;
    report.error(uncoded.place, "implicit_codes", `${problem}. Give every member a code, or store names.`);
  } else if (wire?.sql && wire.sql !== "other" && (wire.sql === "code") !== (storage === "integer")) {
    const fact = `Go stores ${name} by ${wire.sql}, and the generated column has ${storage} storage`;
    report.warn(place, "wire_mismatch", `${fact}. A plain --sql follows Go.`);
  }
}
