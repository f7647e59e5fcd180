import { quote } from "@enumkit/core/adapter";
import { BASE_FORMATS } from "../../../definition.js";
import { respell } from "../../naming-options.js";
import type { TypedConstant } from "../go-package.js";
import { commentLines } from "../syntax/comment-text.js";
import { draftMember } from "./draft-member.js";
import { dataOf, type Field, fieldsOf, splitOutsideQuotes, unquote } from "./goenums-data.js";
import { byName, type DraftMember, type GoTool, type Job } from "./tool.js";

/** github.com/zarldev/goenums, from 0.2 on. It reads every integer type of a file. */
export const goenums: GoTool = {
  name: "goenums",
  valueFlags: "o output",
  switches: "f failfast i insensitive l legacy c constraints vv verbose",
  targets: (_, files) =>
    files.flatMap(({ types }) => types.filter(({ base }) => base !== "string").map(({ name }) => name)),
  read(job) {
    const { type, flags } = job;
    const typeComment = firstComment(type.trailing);
    const fields = fieldsOf(typeComment, type.place, job.report);
    // Version 0.2 reads names in any case. It has no flags, and declares a field only as `Name[type]`.
    const isOld = flags.names.length === 0 && fields.length > 0 && typeComment.includes("[");
    return {
      members: job.constants.map((constant) => memberOf(constant, fields, job)),
      marshalers: byName(BASE_FORMATS),
      formats: [],
      writesString: true,
      ignoreCase: isOld || flags.on("i") || flags.on("insensitive"),
    };
  },
};

function firstComment([comment]: readonly string[]): string {
  return comment ? commentLines(comment).join(" ").trim() : "";
}

/** The comment is `[invalid] [Name[,Alias…]] [value,value…]`. The tool's surprises are kept, as they reach the wire. */
function memberOf(constant: TypedConstant, fields: readonly Field[], { naming, report }: Job): DraftMember {
  const comment = firstComment(constant.trailing);
  const invalid = comment.includes("invalid");
  const rest = comment.replaceAll("invalid", "").trim();
  const [first = ""] = splitOutsideQuotes(rest, " ");
  const second = rest.slice(first.length).trim();
  // A lone token is the values where the type has fields.
  const [names, values] = fields.length && !second ? ["", first] : [first, second];
  const [name = constant.name, ...aliases] = names.split(",").filter(Boolean).map(unquote);

  const surprise =
    invalid && !/^invalid(?:\s|$)/.test(comment)
      ? 'takes the "invalid" in it for its flag'
      : names.split(",").length !== splitOutsideQuotes(names, ",").length
        ? "splits its names at a comma inside quotes"
        : values && !fields.length
          ? `drops ${quote(values)} after the first space`
          : undefined;
  if (surprise) {
    const outcome = `${constant.name} is ${invalid ? "invalid and " : ""}named ${quote(name)}`;
    report.warn(
      constant.place,
      "surprising_comment",
      `goenums reads this comment and ${surprise}, so ${outcome}, here too.`,
    );
  }
  const hasData = fields.length > 0 && (values !== "" || !invalid);
  return {
    ...draftMember(constant, respell(name, naming), true),
    aliases: aliases.filter((alias) => alias !== name),
    invalid,
    // Its Parse answers a miss with the zero value.
    default: invalid && constant.evaluated === 0n,
    data: hasData ? dataOf(values, fields, constant, report) : undefined,
  };
}
