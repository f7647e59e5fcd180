import { readFileSync } from "node:fs";
import { Report } from "../report.js";
import type { Candidate } from "./candidate.js";
import { type DataDocument, parseDocument } from "./data/data-document.js";
import { type Kind, kindOf, looksLikeSource, mayHoldEnums } from "./data/kind-of.js";
import { type Input, isDataFile } from "./find-inputs.js";
import type { GoOptions } from "./go/read-go.js";
import { readText } from "./read-text.js";

/** The enums that some files hold. A source's reader, with its parser, is loaded only when it has work. */
export async function readSources(inputs: readonly Input[], options: GoOptions, report: Report): Promise<Candidate[]> {
  const goFiles: string[] = [];
  const schemas: DataDocument[] = [];
  const found: Candidate[][] = [];
  let usesNaming = false;
  for (const input of inputs) {
    if (input.file.endsWith(".go")) {
      goFiles.push(input.file);
      continue;
    }
    const { document, kind } = (await readData(input, report)) ?? {};
    if (!document) continue;
    if (kind === "definition") {
      const { readDefinitionFile } = await import("./definition-file/read-definition-file.js");
      found.push(readDefinitionFile(document, report));
    } else if (kind === "goenums") {
      const { readGoenumsJson } = await import("./goenums-json.js");
      found.push(readGoenumsJson(document, options, report));
      usesNaming = true;
    } else schemas.push(document);
  }

  if (goFiles.length || options.directives.length) {
    const { readGo } = await import("./go/read-go.js");
    found.unshift(readGo(goFiles, options, report));
  } else if (!usesNaming && (options.case || options.prefix || options.lineComment)) {
    report.warn({}, "unused_option", "--case, --prefix and --line-comment apply to Go enums, and none was read.");
  }
  if (schemas.length) {
    const { readSchemas } = await import("./openapi/read-schemas.js");
    found.push(await readSchemas(schemas, report));
  }
  return found.flat();
}

async function readData(
  { file, isNamed }: Input,
  report: Report,
): Promise<{ document: DataDocument; kind: Kind } | undefined> {
  if (!isDataFile(file)) {
    report.error({ file }, "unknown_source", "Expected a .go, .json, .yaml or .yml file.");
    return undefined;
  }
  const own = new Report();
  const text = readText(file, own);
  if (!isNamed && text !== undefined && !mayHoldEnums(text)) return undefined;
  const document = text === undefined ? undefined : await parseDocument(file, text, own);
  if (!document) {
    if (isNamed || isMeantAsSource(file)) report.add(own);
    return undefined;
  }
  const kind = kindOf(document.data, file, isNamed);
  if (kind && kind !== "lock") return { document, kind };
  if (isNamed) {
    const sources = 'a definition file (with "version" and "enums"), goenums\' JSON, OpenAPI, Swagger or JSON Schema';
    report.error({ file }, "unknown_source", `Expected ${sources}${kind ? ", but this is a lock file" : ""}.`);
  }
  return undefined;
}

/** Any encoding will do to look for a keyword. A file that cannot be opened may be a source, so it counts. */
function isMeantAsSource(file: string): boolean {
  try {
    return looksLikeSource(readFileSync(file, "utf8").replace(/[\0\ufeff\ufffd]/g, ""), file);
  } catch {
    return true;
  }
}
