import { basename } from "node:path";
import { quote } from "@enumkit/core/adapter";
import { didYouMean } from "../../../../command/usage-error.js";
import type { Format } from "../../../definition.js";
import type { Report } from "../../../report.js";
import type { Flags } from "../directives/flags.js";
import type { TypedConstant } from "../go-package.js";
import { KLIPPA_CASES, klippaSnake } from "./case-rules.js";
import { caseRule, draftMember, lineCommentOf } from "./draft-member.js";
import { trimPrefix } from "./go-strings.js";
import { byName, type GoTool } from "./tool.js";

const OPTIONS = ["default", "invalid"];

/** github.com/klippa-app/go-enum. Its members are all the constants of the type, however they got it. */
export const klippa: GoTool = {
  name: "klippa go-enum",
  valueFlags: "name prefix case gql",
  switches: "json xml sql text bson ent no-stringer v",
  targets(flags, files) {
    const name = flags.text("name");
    const pascal = KLIPPA_CASES.get("pascal") as (name: string) => string;
    return name ? [name] : files.map(({ path }) => pascal(klippaSnake(basename(path, ".go"))));
  },
  read(job) {
    const { flags, naming, report } = job;
    const prefix = naming.prefix ?? (flags.text("prefix") || job.type.name);
    const transform = caseRule(job, KLIPPA_CASES, flags.text("case") || "snake");
    const members = job.constants.map((constant) => {
      const options = optionsOf(constant, report);
      const comment = lineCommentOf(constant, naming.lineComment && !options);
      const name = transform(trimPrefix(klippaSnake(comment ?? constant.name), `${klippaSnake(prefix)}_`));
      return {
        ...draftMember(constant, name, !!options || comment !== undefined),
        default: options?.includes("default"),
        invalid: options?.includes("invalid"),
      };
    });
    const formats = formatsOf(flags);
    return {
      members,
      marshalers: byName(formats),
      formats,
      writesString: !flags.on("no-stringer"),
      prefixes: [prefix],
    };
  },
};

function formatsOf(flags: Flags): Format[] {
  const formats: Format[] = (["json", "text", "xml", "bson"] as const).filter((format) => flags.on(format));
  if (flags.on("sql") || flags.on("ent")) formats.push("sql");
  // The three say whether klippa writes the marshaler, the schema or both. It passes over any other value.
  if (["go", "gql", "full"].includes(flags.text("gql") ?? "")) formats.push("graphql");
  return formats;
}

function optionsOf({ trailing, place }: TypedConstant, report: Report): string[] | undefined {
  const options = /^\/\/\s*enum:(\S*)/m.exec(trailing.join("\n"))?.[1]?.split(",");
  for (const option of options?.filter((each) => !OPTIONS.includes(each)) ?? []) {
    const hint = didYouMean(option, OPTIONS) || " Use default or invalid.";
    report.error(place, "invalid_directive", `${quote(option)} is not an option of //enum:.${hint}`);
  }
  return options;
}
