import type { GoConstant } from "./syntax/go-file.js";
import type { Job } from "./tools/tool.js";

/**
 * In `const ( Red Color = "red"; Green = "green" )` only the first constant has the type. Go lets the second be
 * assigned to it all the same, so a server may well send it.
 */
export function warnOfUntypedNeighbours({ type, constants, pkg, report }: Job): void {
  const isLiteral = ({ value }: GoConstant): boolean => value?.kind === "string" || value?.kind === "int";
  const firsts = new Map(constants.toReversed().map((constant) => [constant.block, constant]));
  const values = new Set(constants.map(({ evaluated }) => evaluated));
  for (const { name, place, block, iota, value, evaluated } of pkg.constants.get(undefined) ?? []) {
    const first = firsts.get(block);
    if (!first || !isLiteral(first) || first.value?.kind !== value?.kind) continue;
    if (iota < first.iota || values.has(evaluated)) continue;
    const problem = `${name} stands among the constants of ${type.name} and has no type, so it is left out`;
    report.warn(place, "unseen_constant", `${problem}. If it is a member, write "${name} ${type.name} = …".`);
  }
}
