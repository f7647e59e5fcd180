import { join } from "node:path";
import { printable } from "@enumkit/core/adapter";
import type { ExitCode, Terminal } from "../../command/command.js";
import { count } from "../../command/count.js";
import { pathFrom } from "../../command/path-from.js";
import { withoutRecord } from "../../source-record.js";
import { checkDefinition } from "../check-definition.js";
import type { ChosenEnum } from "../definition.js";
import { emitFiles } from "../emit/emit-files.js";
import { header } from "../emit/header.js";
import { fileStemFor } from "../naming/enum-name.js";
import type { Report } from "../report.js";
import { applyChanges } from "./apply-changes.js";
import type { OutputOptions } from "./output-options.js";
import { type Change, type Output, planChanges } from "./plan-changes.js";
import { reportUnusable } from "./read-folder.js";

export interface Delivery {
  readonly writer: Output["writer"];
  readonly definitions: readonly ChosenEnum[];
  readonly existing: Output["existing"];
  /** What the header says that an enum was generated from. */
  originOf(definition: ChosenEnum): string;
  /** Files beside those of the enums, by name. */
  readonly moreFiles?: readonly (readonly [name: string, text: string])[];
  /** Sentences on why a file is out of date, given its text and what that should be. */
  describeDrift?(before: string, after: string): string[];
}

/** Brings the folder up to date, or checks that it is. Prints the report and a summary. */
export function deliver(delivery: Delivery, options: OutputOptions, report: Report, terminal: Terminal): ExitCode {
  const { writer, definitions, existing, originOf, moreFiles = [], describeDrift } = delivery;
  const { folder, extension, check } = options;
  const files = new Map(
    definitions.flatMap((definition) => {
      checkDefinition(definition, report);
      return emitFiles(definition, header(writer, originOf(definition)), options, report);
    }),
  );
  for (const [name, text] of moreFiles) files.set(name, text);
  const enums = definitions.map(({ name }) => ({ name, stem: fileStemFor(name) }));

  terminal.progress?.(`Writing ${count(files.size, "file")}`);
  let changes: Change[] = [];
  try {
    if (!report.failed) changes = planChanges({ folder, writer, enums, files, extension, existing }, report);
    // A module of release 0.1 has no record, and is as good for its users as one that has.
    if (check) changes = changes.filter(({ name, text }) => existing.get(name)?.text !== withoutRecord(text));
    if (!report.failed && !check) applyChanges(folder, changes);
  } catch (error) {
    reportUnusable(folder, error, report);
  }
  const isStale = check && !report.failed && changes.length > 0;
  if (isStale) {
    for (const { name, kind, text } of changes) {
      const reasons = kind === "update" ? describeDrift?.(existing.get(name)?.text ?? "", text) : undefined;
      report.error({ file: join(folder, name) }, "stale_output", [STALE[kind], ...(reasons ?? [])].join(" "));
    }
  }

  const showPath = (path: string): string => pathFrom(terminal.cwd, path);
  for (const line of report.lines(showPath)) terminal.err(line);
  const [where, what] = [printable(showPath(folder), 300), count(enums.length, "enum")];
  if (isStale) terminal.err(`${where} is out of date. Run the command without --check.`);
  else if (report.failed) terminal.err("Nothing was written.");
  else if (!changes.length) terminal.out(`${where} is up to date: ${what}${warnings(report)}.`);
  else terminal.out(`Generated ${what} in ${where}: ${tally(changes)}${warnings(report)}.`);
  return report.failed ? 1 : 0;
}

const STALE = {
  add: "This file is missing.",
  update: "This file is out of date.",
  remove: "This file is no longer generated.",
};

function tally(changes: readonly Change[]): string {
  const removed = changes.filter(({ kind }) => kind === "remove").length;
  return `${count(changes.length - removed, "file")} written${removed ? `, ${removed} removed` : ""}`;
}

function warnings({ findings }: Report): string {
  return findings.length ? `, ${count(findings.length, "warning")}` : "";
}
