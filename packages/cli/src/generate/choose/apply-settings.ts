import { quote } from "@enumkit/core/adapter";
import type { EnumSettings } from "../../config/config-shape.js";
import { type EnumDefinition, isFlag, type Wire } from "../definition.js";
import type { Place, Report } from "../report.js";

/** The enum with the `wire`, `open` and `flags` of its entry, which stands at `place`. */
export function applySettings(
  definition: EnumDefinition,
  { wire, open, flags }: EnumSettings,
  place: Place,
  report: Report,
): EnumDefinition {
  const uncoded = definition.members.find(({ code }) => code === undefined);
  if (uncoded && (wire === "code" || flags)) {
    const wanted = flags ? "be bit flags" : "be written by code";
    const message = `${definition.name} cannot ${wanted}, as its source gives ${quote(uncoded.name)} no code.`;
    report.error(place, "implicit_codes", message, uncoded.place);
  } else if (flags && !definition.members.some(isFlag)) {
    report.error(place, "not_a_flag", `${definition.name} cannot be bit flags, as none of its codes is a single bit.`);
  }
  return {
    ...definition,
    wire: wire ? settled(definition.wire, wire) : definition.wire,
    open: open ?? definition.open,
    flags: flags ?? definition.flags,
  };
}

/** An entry's `wire` decides JSON and YAML, and XML and BSON where Go's own methods do not tell. */
function settled(known: Wire | undefined, wire: "name" | "code"): Wire {
  const unknown = (["xml", "bson"] as const).filter((format) => known?.[format] === "assumed");
  return { ...known, ...Object.fromEntries(["json", "yaml", ...unknown].map((format) => [format, wire])) };
}
