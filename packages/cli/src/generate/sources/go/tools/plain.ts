import { respell } from "../../naming-options.js";
import { draftMember, lineCommentOf } from "./draft-member.js";
import type { Draft, Job } from "./tool.js";

/** Typed constants with no generator: a string is named by its value, and an integer after its constant. */
export function readPlain({ constants, naming }: Job): Draft {
  const members = constants.map((constant) => {
    const comment = lineCommentOf(constant, naming.lineComment);
    const keepsValue = typeof constant.evaluated === "string" && !naming.case && comment === undefined;
    const spelled = comment === undefined ? respell(constant.name, naming) : respell(comment, { case: naming.case });
    return draftMember(constant, keepsValue ? (constant.evaluated as string) : spelled, comment !== undefined);
  });
  return { members, marshalers: {}, formats: [], writesString: false, prefixes: [naming.prefix ?? ""] };
}
