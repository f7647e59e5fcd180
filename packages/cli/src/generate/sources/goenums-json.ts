import { optional } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import type { EnumDefinition } from "../definition.js";
import { enumNameFor } from "../naming/enum-name.js";
import { memberKeys } from "../naming/member-keys.js";
import type { Report } from "../report.js";
import { type Candidate, RANKS, type ReadRequest } from "./candidate.js";
import { checkShape } from "./data/check-shape.js";
import type { DataDocument } from "./data/data-document.js";
import { toUpper } from "./go/tools/go-strings.js";
import { type NamingOptions, respell, warnIfRespelled } from "./naming-options.js";

const Config = { enums: [{ package: optional(String), type: String, values: [String] }] } as const;

/** The configuration of goenums 0.1. It writes names in capitals, and puts an invalid `unknown` before them. */
export function readGoenumsJson(document: DataDocument, naming: NamingOptions, report: Report): Candidate[] {
  const config = checkShape(Config, document.data, document, report, { strict: false });
  return (config?.enums ?? []).map(({ package: packageName = "", type, values }, index) => {
    const place = document.placeOf(["enums", index, "type"]);
    const read = ({ name, settings, report: own }: ReadRequest): EnumDefinition | undefined => {
      if (!values.length) {
        own.error(place, "invalid_definition", `${quote(type)} has no values.`);
        return undefined;
      }
      const keys = memberKeys(values.map((text) => ({ text })));
      const [unknownKey] = memberKeys([{ text: "unknown", secondChoice: "UnknownValue" }], keys);
      const spelled = (options: NamingOptions): string[] =>
        values.map((value) =>
          options.case ? respell(value, options) : toUpper(respell(value, options)).replaceAll(" ", "_"),
        );
      const names = spelled({ ...naming, ...settings });
      warnIfRespelled(name, spelled({}), names, place, own);
      const members = names.map((each, at) => ({
        name: each,
        key: keys[at] as string,
        code: at + 1,
        place: document.placeOf(["enums", index, "values", at]),
      }));
      const unknown = { name: "", key: unknownKey as string, code: 0, invalid: true, default: true, place };
      return { name, place, members: [unknown, ...members] };
    };
    return {
      kind: "go",
      id: packageName ? `${packageName}.${type}` : type,
      file: document.file,
      sourceName: type,
      names: [() => enumNameFor(type), () => enumNameFor(packageName) + enumNameFor(type)],
      rank: packageName ? RANKS.goType : RANKS.fixedName,
      group: JSON.stringify(["goenums", packageName, type, values]),
      read,
    };
  });
}
