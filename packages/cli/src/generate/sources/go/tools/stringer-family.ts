import { withFields } from "../../../../with-fields.js";
import type { Format } from "../../../definition.js";
import { respell } from "../../naming-options.js";
import type { Flags } from "../directives/flags.js";
import type { TypedConstant } from "../go-package.js";
import { ENUMER_CASES, SEARKING_CASES } from "./case-rules.js";
import { caseRule, draftMember, lineCommentOf } from "./draft-member.js";
import { trimPrefix } from "./go-strings.js";
import { byName, type DraftMember, type GoTool, type Job } from "./tool.js";

const targets = (flags: Flags): string[] => flags.text("type")?.split(",") ?? [];

/**
 * These tools find members by syntax: a written or repeated type or, where `seesConversions`, `T(64)`.
 * `spell` is given the line comment when that is asked for and there is one.
 */
function membersOf(
  { constants, type, flags, naming }: Job,
  seesConversions: boolean,
  spell: (identifier: string, comment: string | undefined) => string,
): DraftMember[] {
  const isConversion = ({ value }: TypedConstant): boolean =>
    value?.kind === "call" && value.callee.kind === "name" && value.callee.text === type.name;
  return constants.map((constant) => {
    const comment = lineCommentOf(constant, naming.lineComment || flags.on("linecomment"));
    const isSeen = constant.type ? constant.type === type.name : seesConversions && isConversion(constant);
    return withFields(draftMember(constant, spell(constant.name, comment), comment !== undefined), { unseen: !isSeen });
  });
}

/** golang.org/x/tools/cmd/stringer. It generates no marshaler, so JSON holds the integer. */
export const stringer: GoTool = {
  name: "stringer",
  valueFlags: "type output trimprefix tags",
  switches: "linecomment",
  targets,
  read(job) {
    const prefix = job.naming.prefix ?? job.flags.text("trimprefix") ?? "";
    const members = membersOf(job, true, (identifier, comment) =>
      respell(comment ?? trimPrefix(identifier, prefix), { case: job.naming.case }),
    );
    return { members, marshalers: {}, formats: [], writesString: true, prefixes: [prefix] };
  },
};

/** github.com/dmarkham/enumer */
export const enumer: GoTool = {
  name: "enumer",
  valueFlags: "type output transform trimprefix addprefix comment",
  switches: "json text yaml sql gqlgen values flag.value pflag.value typederrors linecomment validate",
  targets,
  read(job) {
    const { flags, naming } = job;
    const prefixes = (naming.prefix ?? flags.text("trimprefix") ?? "").split(",");
    const given = (flags.text("transform") || "noop").replace("_", "-");
    const transform = caseRule(job, ENUMER_CASES, given, { upper_snake: "snake-upper", upper_kebab: "kebab-upper" });
    const members = membersOf(job, false, (identifier, comment) => {
      const trimmed = prefixes.reduce((name, prefix) => trimPrefix(name, prefix), comment ?? identifier);
      return (flags.text("addprefix") ?? "") + transform(trimmed);
    });
    const formats = (["json", "text", "yaml", "sql"] as const).filter((format) => flags.on(format));
    return { members, marshalers: byName(formats), formats, writesString: true, ignoreCase: true, prefixes };
  },
};

const SEARKING_FORMATS: readonly Format[] = ["json", "text", "binary", "yaml", "sql"];

/** github.com/searKing/golang/tools/go-enum. Every marshaler is on unless it is turned off. */
export const searking: GoTool = {
  name: "searKing go-enum",
  valueFlags: "type output transform trimprefix tags",
  switches: "linecomment all string json text binary yaml sql new contains",
  targets,
  read(job) {
    const { flags, naming } = job;
    const prefix = naming.prefix ?? flags.text("trimprefix") ?? "";
    const given = flags.text("transform") || "nop";
    const transform = caseRule(job, SEARKING_CASES, given, { pascal: "upper_camel", camel: "lower_camel" });
    const all = flags.on("all", true);
    return {
      members: membersOf(job, true, (identifier, comment) => transform(comment ?? trimPrefix(identifier, prefix))),
      marshalers: byName(SEARKING_FORMATS.filter((format) => flags.on(format, all))),
      formats: SEARKING_FORMATS.filter((format) => flags.on(format)),
      writesString: flags.on("string", all),
      prefixes: [prefix],
    };
  },
};
