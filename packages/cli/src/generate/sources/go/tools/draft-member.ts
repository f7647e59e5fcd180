import { changeCase } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import { didYouMean } from "../../../../command/usage-error.js";
import type { Case } from "../../naming-options.js";
import type { TypedConstant } from "../go-package.js";
import { commentText, documentation } from "../syntax/comment-text.js";
import type { CaseRules } from "./go-strings.js";
import type { DraftMember, Job } from "./tool.js";

/** A constant under a name. Its trailing comment describes it, unless the tool took that for something else. */
export function draftMember(constant: TypedConstant, name: string, commentIsTaken: boolean): DraftMember {
  const text = [commentText(constant.doc), commentIsTaken ? "" : commentText(constant.trailing)];
  return {
    identifier: constant.name,
    place: constant.place,
    value: constant.evaluated,
    isForeign: constant.isForeign,
    name,
    ...documentation(text.filter(Boolean).join("\n\n")),
  };
}

/** What `-linecomment` takes as the name: the text of the one comment after the constant. */
export function lineCommentOf({ trailing }: TypedConstant, wanted: boolean | undefined): string | undefined {
  return wanted && trailing.length === 1 ? commentText(trailing) : undefined;
}

/** The rule for `--case`, which is the tool's own where it has one, or else the rule that the directive names. */
export function caseRule(
  { naming, report, flagsPlace }: Job,
  rules: CaseRules,
  given: string,
  toolNames: Partial<Record<Case, string>> = {},
): (name: string) => string {
  const style = naming.case;
  if (style) return rules.get(toolNames[style] ?? style) ?? ((name) => changeCase(name, style));
  const rule = rules.get(given);
  if (rule) return rule;
  const hint = didYouMean(given, rules.keys()) || ` Use ${[...rules.keys()].join(", ")}.`;
  report.error(flagsPlace, "invalid_directive", `The tool has no case style ${quote(given)}.${hint}`);
  return (name) => name;
}
