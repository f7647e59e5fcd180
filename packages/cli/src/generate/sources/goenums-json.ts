import { optional, quote } from "@enumkit/core";
import type { EnumDefinition } from "../definition.js";
import { enumNameFor } from "../naming/enum-name.js";
import { memberKeys } from "../naming/member-keys.js";
import type { Report } from "../report.js";
import type { Candidate } from "./candidate.js";
import { checkShape } from "./data/check-shape.js";
import type { DataDocument } from "./data/data-document.js";
import { toUpper } from "./go/tools/go-strings.js";
import { type NamingOptions, respell } from "./naming-options.js";

const Config = { enums: [{ package: optional(String), type: String, values: [String] }] } as const;

/** The configuration of goenums 0.1. It writes names in capitals, and puts an invalid `unknown` before them. */
export function readGoenumsJson(document: DataDocument, naming: NamingOptions, report: Report): Candidate[] {
  const config = checkShape(Config, document.data, document, report, { strict: false });
  return (config?.enums ?? []).map(({ package: packageName = "", type, values }, index) => {
    const name = enumNameFor(type);
    const place = document.placeOf(["enums", index, "type"]);
    const read = (own: Report): EnumDefinition | undefined => {
      if (!values.length) {
        own.error(place, "invalid_definition", `${quote(type)} has no values.`);
        return undefined;
      }
      const keys = memberKeys(values.map((text) => ({ text })));
      const [unknownKey] = memberKeys([{ text: "unknown", secondChoice: "UnknownValue" }], keys);
      const members = values.map((value, at) => ({
        name: naming.case ? respell(value, naming) : toUpper(respell(value, naming)).replaceAll(" ", "_"),
        key: keys[at] as string,
        code: at + 1,
        place: document.placeOf(["enums", index, "values", at]),
      }));
      const unknown = { name: "", key: unknownKey as string, code: 0, invalid: true, default: true, place };
      return { name, place, members: [unknown, ...members] };
    };
    return { name, sourceName: type, qualifiedName: packageName ? enumNameFor(packageName) + name : undefined, read };
  });
}
