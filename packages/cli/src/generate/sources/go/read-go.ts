import { quote } from "@enumkit/core";
import { usageError } from "../../../command/usage-error.js";
import { enumNameFor } from "../../naming/enum-name.js";
import type { Report } from "../../report.js";
import type { Candidate } from "../candidate.js";
import type { NamingOptions } from "../naming-options.js";
import { readText } from "../read-text.js";
import { type Assignment, assignDirectives } from "./directives/assign-directives.js";
import { splitWords, toCommandLine } from "./directives/command-line.js";
import { BRIGHTBOX, type Directive, directivesOf, TOOL_NAMES } from "./directives/directive.js";
import { Flags } from "./directives/flags.js";
import { type GoPackage, toPackages } from "./go-package.js";
import { readType } from "./read-type.js";
import type { GoType } from "./syntax/go-file.js";
import { parseGo } from "./syntax/parse-go.js";
import { hasEnumComment } from "./tools/abice.js";
import { brightboxCandidate } from "./tools/brightbox.js";
import { unreadSiblings } from "./unread-siblings.js";

export interface GoOptions extends NamingOptions {
  /** Commands that stand in for `//go:generate` lines. */
  readonly directives: readonly string[];
}

/** The enums of some Go files. Those of one folder are read as a package. */
export function readGo(paths: readonly string[], options: GoOptions, report: Report): Candidate[] {
  const standIns = options.directives.map(toStandIn);
  const files = paths.flatMap((path) => {
    const text = readText(path, report);
    return (text !== undefined && parseGo(path, text, report)) || [];
  });
  if (report.failed) return [];
  const packages = toPackages(files);
  const directives = [...standIns, ...files.flatMap(directivesOf)];
  const assignments = assignDirectives(directives, packages, report);
  const listed = directives
    .filter(({ name, isQuoted }) => name === BRIGHTBOX && !isQuoted)
    .map(({ args, place }) => brightboxCandidate(args, place, options));

  const given = new Set(paths);
  const declared = packages.flatMap((pkg) => {
    const unreadPlace = unreadSiblings(pkg, given);
    return pkg.types
      .filter((type) => isEnum(type, pkg, assignments.get(type)))
      .filter((type) => type.name !== "Enum" || !listed.some(({ sourceName }) => sourceName === pkg.name))
      .map((type): Candidate => {
        // In a package of its own, `proxyprotocol.Enum`, the package has the name.
        const name = enumNameFor(type.name === "Enum" && pkg.name !== "main" ? pkg.name : type.name);
        const { tool, flags = new Flags(), place: flagsPlace = type.place } = assignments.get(type) ?? {};
        return {
          name,
          sourceName: type.name,
          qualifiedName: enumNameFor(pkg.name) + name,
          read(own) {
            const unread = unreadPlace(type, !!tool);
            const message = `This file also has a say in ${type.name}, but was not given and is not read. Pass the folder.`;
            if (unread) own.warn(unread, "unread_file", message);
            const other = tool ? undefined : directives.find((each) => namesType(each, type, pkg));
            if (other) {
              const assumed = `${type.name} is read from its constants and methods alone`;
              own.warn(other.place, "unknown_names", `${quote(other.name)} is not a known generator, so ${assumed}.`);
            }
            const constants = pkg.constants.get(type.name) ?? [];
            return readType(name, tool, { type, constants, pkg, flags, flagsPlace, naming: options, report: own });
          },
        };
      });
  });
  return [...listed, ...declared];
}

function toStandIn(text: string): Directive {
  const command = toCommandLine(splitWords(text.replace(/^\s*(?:\/\/)?go:generate\s/, "")));
  if (TOOL_NAMES.includes(command.name)) return { ...command, place: {} };
  throw usageError(`--directive runs ${quote(command.name)}, which is none of ${TOOL_NAMES.join(", ")}.`);
}

/** Without a directive, only integers and strings count: typed floats and booleans are quantities and switches. */
function isEnum(type: GoType, pkg: GoPackage, assignment: Assignment | undefined): boolean {
  const basic = pkg.scope.underlying(type.name);
  if (hasEnumComment(type) && basic) return true;
  if (!pkg.constants.has(type.name)) return !!assignment?.flags.text("type") || !!assignment?.flags.text("name");
  return !!assignment || (basic?.kind !== "float" && basic?.kind !== "bool");
}

function namesType({ file, args, isQuoted }: Directive, type: GoType, pkg: GoPackage): boolean {
  // The generator's flags may be inside one word, as in `sh -c "enumer -type=Pill"`.
  const words = args.flatMap((arg) => arg.split(/[\s'"]+/));
  const types = new Flags(words, "type").text("type")?.split(",");
  return !isQuoted && !!file && pkg.files.includes(file) && !!types?.includes(type.name);
}
