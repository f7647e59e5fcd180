import { quote } from "@enumkit/core";
import type { Format } from "../../../definition.js";
import { respell } from "../../naming-options.js";
import { parseInteger } from "../constants/literals.js";
import { commentLines, commentText, documentation } from "../syntax/comment-text.js";
import type { GoType } from "../syntax/go-file.js";
import { toLower, toUpper } from "./go-strings.js";
import type { DraftMember, GoTool, Job } from "./tool.js";

export function hasEnumComment({ doc }: GoType): boolean {
  return doc.some((comment) => comment.includes("ENUM("));
}

/** github.com/abice/go-enum. The members stand in an `ENUM(…)` comment, and the tool generates the constants. */
export const abice: GoTool = {
  name: "abice go-enum",
  valueFlags: "file f prefix template t alias a buildtag b output-suffix jsonpkg",
  switches: `noprefix lower nocase marshal sql sqlint sqlnullint sqlnullstr flag names values nocamel ptr mustparse
    forcelower forceupper nocomments no-iota noparse`,
  targets: (_, files) => files.flatMap(({ types }) => types.filter(hasEnumComment).map(({ name }) => name)),
  read(job) {
    const { flags, type } = job;
    const sqlAsName = flags.on("sql") || flags.on("sqlnullstr");
    const sql = sqlAsName ? "name" : flags.on("sqlint") || flags.on("sqlnullint") ? "code" : undefined;
    const formats: Format[] = flags.on("marshal") ? ["json", "text"] : [];
    return {
      members: membersOf(job, sql === "code"),
      marshalers: { ...(flags.on("marshal") && { text: "name" }), ...(sql && { sql }) },
      formats: sql ? [...formats, "sql"] : formats,
      writesString: true,
      ignoreCase: flags.on("nocase"),
      doc: commentText(type.doc).split("ENUM(", 1)[0],
    };
  },
};

function membersOf(job: Job, storesCodes: boolean): DraftMember[] {
  const { type, flags, naming, report } = job;
  const isString = type.base === "string";
  const forced = (name: string): string =>
    flags.on("forceupper") ? toUpper(name) : flags.on("forcelower") ? toLower(name) : name;
  let next = 0n;
  return itemsOf(job).flatMap(({ item, comment }) => {
    const [identifier = "", given = ""] = item.split(/=(.*)/s).map((part) => part.trim());
    const number = parseInteger(given);
    if (given && number === undefined && !isString) {
      report.error(
        type.place,
        "invalid_directive",
        `In the ENUM comment of ${type.name}, ${quote(given)} is not an integer.`,
      );
    }
    const code = number ?? next;
    next = code + 1n;
    if (identifier === "_") return [];
    const text = given && number === undefined ? given.replace(/^(["'])(.*)\1$/, "$2").trim() : identifier;
    const name = respell(isString ? text : forced(identifier), naming);
    const readsLower = flags.on("lower") && !flags.on("nocase") && toLower(name) !== name;
    return {
      identifier,
      place: type.place,
      name,
      value: isString ? text : code,
      code: isString && storesCodes ? code : undefined,
      aliases: readsLower ? [toLower(name)] : [],
      ...documentation(comment),
    };
  });
}

/** The items between the parentheses. A `//` comment belongs to the last item of its line. */
function itemsOf({ type, report }: Job): { item: string; comment: string }[] {
  const text = type.doc.flatMap(commentLines).join("\n");
  const start = text.indexOf("ENUM(") + "ENUM(".length;
  let end = start;
  for (let depth = 1; depth > 0; end++) {
    if (end === text.length) {
      report.error(type.place, "invalid_directive", `The ENUM comment of ${type.name} has no closing parenthesis.`);
      return [];
    }
    depth += text[end] === "(" ? 1 : text[end] === ")" ? -1 : 0;
  }
  return text
    .slice(start, end - 1)
    .split("\n")
    .flatMap((line) => {
      const [list = "", comment = ""] = line.split(/\/\/(.*)/);
      const items = list.split(",").filter((item) => item.trim());
      return items.map((item, index) => ({ item, comment: index === items.length - 1 ? comment.trim() : "" }));
    });
}
