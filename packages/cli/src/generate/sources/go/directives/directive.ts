import type { Place } from "../../../report.js";
import type { GoFile } from "../syntax/go-file.js";
import { abice, hasEnumComment } from "../tools/abice.js";
import { goenums } from "../tools/goenums.js";
import { klippa } from "../tools/klippa.js";
import { enumer, searking, stringer } from "../tools/stringer-family.js";
import type { GoTool } from "../tools/tool.js";
import { type CommandLine, splitWords, toCommandLine } from "./command-line.js";
import { Flags } from "./flags.js";

export interface Directive extends CommandLine {
  readonly place: Place;
  /** The file that it stands in. One given with `--directive` has none. */
  readonly file?: GoFile;
  /** It is only quoted in the header of the file that it generated. */
  readonly isQuoted?: boolean;
}

export const BRIGHTBOX = "generate_enum";
export const TOOL_NAMES = ["stringer", "enumer", "go-enum", "goenums", BRIGHTBOX];

export function directivesOf(file: GoFile): Directive[] {
  const shorthands = new Map<string | undefined, string[]>();
  const written = file.directives.flatMap(({ text, place }): Directive[] => {
    const [first, ...rest] = splitWords(text, file);
    if (first === "-command") {
      shorthands.set(rest[0], rest.slice(1));
      return [];
    }
    return [{ ...toCommandLine([...(shorthands.get(first) ?? [first ?? ""]), ...rest]), place, file }];
  });
  if (!file.generatedBy) return written;
  const { text, place } = file.generatedBy;
  return [...written, { ...toCommandLine(splitWords(text)), place, file, isQuoted: true }];
}

/** The tool that a directive runs. Three are named `go-enum`: their path, their flags or the files tell which. */
export function toolOf({ name, program, args }: CommandLine, files: readonly GoFile[]): GoTool | undefined {
  if (name === "enumer" && program.includes("alvaroloes/")) return caseSensitiveEnumer;
  if (name !== "go-enum") return [stringer, enumer, goenums].find((tool) => tool.name === name);
  const owner = /(klippa-app|abice|searKing)\//i.exec(program)?.[1]?.toLowerCase();
  if (owner) return owner === "abice" ? abice : owner === "searking" ? searking : klippa;
  if (args.some((arg) => /^--?type(?:=|$)/.test(arg))) return searking;
  const strangers = ({ valueFlags, switches }: GoTool): number => new Flags(args, valueFlags, switches).unknown.length;
  const lead = strangers(klippa) - strangers(abice);
  return lead > 0 || (lead === 0 && files.some(({ types }) => types.some(hasEnumComment))) ? abice : klippa;
}

/** The first enumer, of which today's is a fork, reads names exactly. */
const caseSensitiveEnumer: GoTool = { ...enumer, read: (job) => ({ ...enumer.read(job), ignoreCase: false }) };
