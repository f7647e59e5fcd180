import { dirname } from "node:path";
import { EnumError } from "@enumkit/core";
import { pathFrom } from "../command/path-from.js";
import { Report } from "../generate/report.js";
import { checkShape } from "../generate/sources/data/check-shape.js";
import { type DataDocument, isFields, parseDocument } from "../generate/sources/data/data-document.js";
import { readText } from "../generate/sources/read-text.js";
import { CONFIG_VERSION, type ConfigFields, ConfigShape } from "./config-shape.js";
import type { Config } from "./find-config.js";

const LISTS = ["sources", "exclude", "codecs", "modules", "schemas"];

/** @throws EnumError `invalid_config`, with each fault at its place. */
export async function readConfig(file: string, cwd: string): Promise<Config> {
  const report = new Report();
  const text = readText(file, report);
  const folder = dirname(file);
  if (text !== undefined && !/^\s*[^#\s]/m.test(text)) return { file, folder, placeOf: () => ({ file }) };
  const document = text === undefined ? undefined : await parseDocument(file, text, report);
  const fields = document && fieldsOf(document, report);
  if (fields) return { ...fields, file, folder, placeOf: document.placeOf };
  throw new EnumError("invalid_config", report.lines((path) => pathFrom(cwd, path)).join("\n"));
}

function fieldsOf(document: DataDocument, report: Report): ConfigFields | undefined {
  const { data } = document;
  if (isFields(data) && typeof data.version === "number" && data.version !== CONFIG_VERSION) {
    const message = `This enumkit reads version ${CONFIG_VERSION} of the config file. For a later one, update @enumkit/cli.`;
    report.error(document.placeOf(["version"]), "unsupported_version", message);
    return undefined;
  }
  return checkShape(ConfigShape, tidied(data), document, report, { strict: true });
}

/** A field with nothing after it says nothing, and one item needs no brackets. */
function tidied(data: unknown): unknown {
  if (!isFields(data)) return data;
  const entries = Object.entries(data)
    .filter(([, value]) => value !== null)
    .map(([field, value]) => {
      if (field === "pull") return [field, tidied(value)];
      return [field, LISTS.includes(field) && typeof value === "string" ? [value] : value];
    });
  return Object.fromEntries(entries);
}
