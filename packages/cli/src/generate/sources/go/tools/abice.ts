import { quote } from "@enumkit/core/adapter";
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
      isListed: true,
      place: type.place,
      name,
      value: isString ? text : code,
      code: isString && storesCodes ? code : undefined,
      aliases: readsLower ? [toLower(name)] : [],
      ...documentation(comment),
    };
  });
}

/** The items between the parentheses. A `//` comment belongs to the last item of its line, and may hold any text. */
function itemsOf({ type, report }: Job): { item: string; comment: string }[] {
  const text = type.doc.flatMap(commentLines).join("\n");
  const start = text.indexOf("ENUM(") + "ENUM(".length;
  const items: { item: string; comment: string }[] = [];
  let depth = 1;
  for (const line of text.slice(start).split("\n")) {
    const [code = "", comment = ""] = line.split(/\/\/(.*)/);
    let end = 0;
    for (; end < code.length && depth > 0; end++) depth += Number(code[end] === "(") - Number(code[end] === ")");
    const list = (depth ? code : code.slice(0, end - 1)).split(",").filter((item) => item.trim());
    items.push(...list.map((item, index) => ({ item, comment: index === list.length - 1 ? comment.trim() : "" })));
    if (!depth) return items;
  }
  // With no other to close the list, it is the one that ends the last comment: `ENUM(a, b // the last)`.
  const last = items.at(-1);
  if (last?.comment.endsWith(")")) return items.with(-1, { ...last, comment: last.comment.slice(0, -1).trim() });
  report.error(type.place, "invalid_directive", `The ENUM comment of ${type.name} has no closing parenthesis.`);
  return [];
}
