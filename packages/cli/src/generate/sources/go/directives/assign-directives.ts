import { basename, dirname, resolve } from "node:path";
import { quote } from "@enumkit/core/adapter";
import type { Place, Report } from "../../../report.js";
import type { GoPackage } from "../go-package.js";
import type { GoFile, GoType } from "../syntax/go-file.js";
import { stringer } from "../tools/stringer-family.js";
import type { GoTool } from "../tools/tool.js";
import { type Directive, toolOf } from "./directive.js";
import { Flags } from "./flags.js";

export interface Assignment {
  readonly tool: GoTool;
  readonly flags: Flags;
  readonly place: Place;
}

/** Which directive decides each type: `--directive`, else a line in the source, else a generated file's header. */
export function assignDirectives(
  directives: readonly Directive[],
  packages: readonly GoPackage[],
  report: Report,
): Map<GoType, Assignment> {
  const assignments = new Map<GoType, Assignment>();
  // Where two tools run on one type, stringer is the one that has no say in the wire.
  const rank = ({ file, isQuoted, name }: Directive): number =>
    (!file ? 0 : isQuoted ? 4 : 2) + Number(name === stringer.name);
  const allFiles = packages.flatMap(({ files }) => files);
  for (const directive of directives.toSorted((a, b) => rank(a) - rank(b))) {
    const { file, place, args } = directive;
    const tool = toolOf(directive, file ? [file] : allFiles);
    if (!tool) continue;
    const flags = new Flags(args, tool.valueFlags, tool.switches);
    const reach = reachOf(directive, flags, packages);
    const types = reach.flatMap(({ pkg, files }) => {
      const names = new Set(tool.targets(flags, files));
      return pkg.types.filter(({ name }) => names.has(name));
    });
    for (const type of types) if (!assignments.has(type)) assignments.set(type, { tool, flags, place });

    const missing = tool.targets(flags, file ? [file] : []).filter((name) => !types.some((type) => type.name === name));
    if (directive.isQuoted || (types.length && !missing.length)) continue;
    const what = missing.length ? `the type ${missing.map(quote).join(", ")}, which is not` : "no type";
    const problem = `This ${tool.name} directive names ${what} in the files that were read`;
    if (file) report.warn(place, "unused_directive", `${problem}. Pass the package's folder.`);
    else report.error(place, "invalid_directive", `--directive: ${problem}.`);
  }
  return assignments;
}

/** The packages that a directive may apply to, each with the files that it is about. */
function reachOf(
  { file, isQuoted }: Directive,
  flags: Flags,
  packages: readonly GoPackage[],
): { pkg: GoPackage; files: readonly GoFile[] }[] {
  const operands = isQuoted ? [] : [...flags.operands, ...flags.all("file"), ...flags.all("f")];
  const paths = operands.filter((operand) => operand.endsWith(".go") || /^\.|\//.test(operand));
  if (!file) {
    const names = paths.filter((path) => path.endsWith(".go")).map((path) => basename(path));
    return packages
      .map((pkg) => ({ pkg, files: pkg.files.filter(({ path }) => !names.length || names.includes(basename(path))) }))
      .filter(({ files }) => files.length);
  }
  const named = new Set(paths.map((path) => resolve(dirname(file.path), path)));
  const folders = new Set([...named].flatMap((path) => [path, dirname(path)]));
  const reach = packages
    .filter(({ folder }) => folders.has(folder))
    .map((pkg) => ({ pkg, files: pkg.files.filter(({ path }) => named.has(path) || named.has(pkg.folder)) }))
    .filter(({ files }) => files.length);
  // A directive that names a file which is not there, after a rename, still means the one that it stands in.
  const staysHere = [...named].every((path) => dirname(path) === dirname(file.path) && path.endsWith(".go"));
  if (reach.length || !staysHere) return reach;
  const folder = dirname(file.path);
  return packages
    .filter((pkg) => pkg.folder === folder && pkg.files.includes(file))
    .map((pkg) => ({ pkg, files: [file] }));
}
