import { quote } from "@enumkit/core/adapter";
import { usageError } from "../../../command/usage-error.js";
import { withFields } from "../../../with-fields.js";
import { Report } from "../../report.js";
import { type Candidate, RANKS } from "../candidate.js";
import type { Input } from "../find-inputs.js";
import { passOver } from "../pass-over.js";
import { readText } from "../read-text.js";
import type { SourceOptions } from "../source-options.js";
import { BrokenFile } from "./broken-files.js";
import type { NamedType } from "./declarations.js";
import { type Assignment, assignDirectives } from "./directives/assign-directives.js";
import { splitWords, toCommandLine } from "./directives/command-line.js";
import { BRIGHTBOX, type Directive, directivesOf, TOOL_NAMES } from "./directives/directive.js";
import { Flags } from "./directives/flags.js";
import { type GoPackage, toPackages } from "./go-package.js";
import { commonFolder } from "./import-paths.js";
import { isWritingMethod } from "./methods/writers.js";
import { readType } from "./read-type.js";
import type { GoFile } from "./syntax/go-file.js";
import { parseGo } from "./syntax/parse-go.js";
import { hasEnumComment } from "./tools/abice.js";
import { brightboxCandidate } from "./tools/brightbox.js";
import { isProtobufEnum, protocGenGo } from "./tools/protoc-gen-go.js";
import { namesOfType } from "./type-names.js";
import { unreadSiblings } from "./unread-siblings.js";

/** The enums of some Go files. Those of one folder are read as a package. */
export function readGo(inputs: readonly Input[], options: SourceOptions, report: Report): Candidate[] {
  const standIns = options.directives.map(toStandIn);
  const { files, broken } = parseAll(inputs, options, report);
  if (report.failed) return [];
  const packages = toPackages(files);
  const directives = [...standIns, ...files.flatMap(directivesOf)];
  const assignments = assignDirectives(directives, packages, report);
  const listed = directives
    .filter(({ name, isQuoted }) => name === BRIGHTBOX && !isQuoted)
    .map(({ args, place }) => brightboxCandidate(args, place, options.naming));

  const given = new Set(inputs.map(({ file }) => file));
  const root = commonFolder(packages.map(({ folder }) => folder));
  const declared = packages.flatMap((pkg) => {
    const unreadPlace = unreadSiblings(pkg, (path) => given.has(path) || options.isExcluded(path));
    const ownDirectives = pkg.files.flatMap(directivesOf);
    return pkg.types
      .filter((type) => isEnum(type, pkg, assignments.get(type)))
      .filter((type) => type.name !== "Enum" || !listed.some(({ sourceName }) => sourceName === pkg.name))
      .map((type): Candidate => {
        const { protoSource } = pkg.files.find(({ path }) => path === type.place.file) ?? {};
        const { flags = new Flags(), place: flagsPlace = type.place } = assignments.get(type) ?? {};
        const tool = isProtobufEnum(type, !!protoSource) ? protocGenGo : assignments.get(type)?.tool;
        const constants = pkg.constants.get(type) ?? [];
        const isIndirect = type.isAlias || type.isGeneric || (constants[0]?.isForeign ?? false);
        return {
          ...namesOfType(type.name, pkg, root),
          kind: tool === protocGenGo ? "protobuf" : "go",
          file: type.place.file,
          sourceName: type.name,
          values: constants.length ? constants.map(({ name }) => name) : undefined,
          rank: isIndirect ? RANKS.indirectGoType : RANKS.goType,
          compiledFrom: tool === protocGenGo ? (protoSource ?? "") : undefined,
          read(request) {
            const own = request.report;
            for (const file of broken.filter((each) => each.hasSayIn(type, pkg))) {
              const message = `This file does not parse, and ${type.name} depends on it. Repair it, or exclude it.`;
              own.error(file.faults.findings[0]?.place ?? { file: file.path }, "syntax", message, type.place);
            }
            const unread = unreadPlace(type, !!tool);
            const message = `This file also has a say in ${type.name}, but was not given and is not read. Pass the folder.`;
            if (unread) own.warn(unread, "unread_file", message);
            if (!tool) warnOfUnknownOrigin(type, ownDirectives, own);
            const { case: style, prefix, lineComment } = { ...options.naming, ...request.settings };
            const naming = { case: style, prefix, lineComment };
            return readType(tool, withFields(request, { type, constants, pkg, flags, flagsPlace, naming }));
          },
        };
      });
  });
  return [...listed, ...declared];
}

function parseAll(inputs: readonly Input[], options: SourceOptions, report: Report) {
  const files: GoFile[] = [];
  const broken: BrokenFile[] = [];
  for (const input of inputs) {
    options.onFile(input.file);
    const faults = new Report();
    const text = readText(input.file, faults);
    const file = text === undefined ? undefined : parseGo(input.file, text, faults);
    if (file) files.push(file);
    if (!faults.failed) continue;
    const brokenFile = new BrokenFile(input.file, faults);
    broken.push(brokenFile);
    passOver(input, faults, brokenFile.declaresEnum, options, report);
  }
  return { files, broken };
}

function toStandIn(text: string): Directive {
  const command = toCommandLine(splitWords(text.replace(/^\s*(?:\/\/)?go:generate\s/, "")));
  if (TOOL_NAMES.includes(command.name)) return { ...command, place: {} };
  throw usageError(`--directive runs ${quote(command.name)}, which is none of ${TOOL_NAMES.join(", ")}.`);
}

/** Without a directive, only integers and strings count: typed floats and booleans are quantities and switches. */
function isEnum(type: NamedType, pkg: GoPackage, assignment: Assignment | undefined): boolean {
  const basic = pkg.declarations.underlying(type);
  if (hasEnumComment(type) && basic) return true;
  if (!pkg.constants.has(type)) return !!assignment?.flags.text("type") || !!assignment?.flags.text("name");
  return !!assignment || (basic?.kind !== "float" && basic?.kind !== "bool");
}

/** Warns where the type's methods may be somewhere that was not read. */
function warnOfUnknownOrigin(type: NamedType, directives: readonly Directive[], report: Report): void {
  const assumed = `${type.name} is read from its constants and methods alone`;
  if (type.isAlias && !type.owner.underlying(type)) {
    report.warn(type.place, "unknown_names", `${type.base} is in a package that was not read, so ${assumed}.`);
  }
  if (type.owner.methodsOf(type).some((method) => method.generated && isWritingMethod(method))) return;
  const other = directives.find(({ args, isQuoted }) => {
    // The generator's flags may be inside one word, as in `sh -c "enumer -type=Pill"`.
    const words = args.some((arg) => arg.includes(type.name)) ? args.flatMap((arg) => arg.split(/[\s'"]+/)) : [];
    return !isQuoted && words.length && new Flags(words, "type").text("type")?.split(",").includes(type.name);
  });
  if (other) report.warn(other.place, "unknown_names", `${quote(other.name)} is not a known generator, so ${assumed}.`);
}
