import { Report } from "../report.js";
import type { Candidate } from "./candidate.js";
import { type DataDocument, parseDocument } from "./data/data-document.js";
import { type Kind, kindOf, listsValues, looksLikeSource, mayHoldEnums } from "./data/kind-of.js";
import { type Input, isDataFile } from "./find-inputs.js";
import { passOver } from "./pass-over.js";
import { readLoosely, readText } from "./read-text.js";
import type { SourceOptions } from "./source-options.js";

/** The enums that some files hold. A source's reader, with its parser, is loaded only when it has work. */
export async function readSources(
  inputs: readonly Input[],
  options: SourceOptions,
  report: Report,
): Promise<Candidate[]> {
  const goFiles = inputs.filter(({ file }) => file.endsWith(".go"));
  const protoFiles = inputs.filter(({ file }) => file.endsWith(".proto"));
  const schemas: DataDocument[] = [];
  const found: Candidate[][] = [];
  let usesNaming = false;
  for (const input of inputs.filter(({ file }) => !/\.(?:go|proto)$/.test(file))) {
    const { document, kind } = (await readData(input, options, report)) ?? {};
    if (!document) continue;
    if (kind === "definition") {
      const { readDefinitionFile } = await import("./definition-file/read-definition-file.js");
      found.push(readDefinitionFile(document, report));
    } else if (kind === "goenums") {
      const { readGoenumsJson } = await import("./goenums-json.js");
      found.push(readGoenumsJson(document, options.naming, report));
      usesNaming = true;
    } else schemas.push(document);
  }

  if (goFiles.length || options.directives.length) {
    const { readGo } = await import("./go/read-go.js");
    found.unshift(readGo(goFiles, options, report));
  } else if (!usesNaming && Object.values(options.naming).some(Boolean)) {
    report.warn({}, "unused_option", "--case, --prefix and --line-comment apply to Go enums, and none was read.");
  }
  if (schemas.length) {
    const { readSchemas } = await import("./openapi/read-schemas.js");
    found.push(await readSchemas(schemas, report));
  }
  if (protoFiles.length) {
    const { readProto } = await import("./protobuf/read-proto.js");
    found.push(readProto(protoFiles, found.flat(), options, report));
  }
  return found.flat();
}

async function readData(
  input: Input,
  options: SourceOptions,
  report: Report,
): Promise<{ document: DataDocument; kind: Kind } | undefined> {
  const { file, isNamed } = input;
  if (!isDataFile(file)) {
    report.error({ file }, "unknown_source", "Expected a .go, .proto, .json, .yaml or .yml file.");
    return undefined;
  }
  options.onFile(file);
  const faults = new Report();
  const text = readText(file, faults);
  const isExpected = isNamed || options.earlierFiles.has(file);
  if (!isExpected && text !== undefined && !mayHoldEnums(text)) return undefined;
  const document = text === undefined ? undefined : await parseDocument(file, text, faults);
  if (!document) {
    // A file that cannot be opened may be a source, so it counts.
    const loose = readLoosely(file);
    const isSource = loose === undefined || looksLikeSource(loose, file);
    if (isExpected || isSource) passOver(input, faults, listsValues(loose ?? ""), options, report);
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
