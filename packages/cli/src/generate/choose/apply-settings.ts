import { quote } from "@enumkit/core/adapter";
import type { EnumSettings } from "../../config/config-shape.js";
import { type EnumDefinition, isFlag } from "../definition.js";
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
    wire: wire ? { ...definition.wire, json: wire, yaml: wire } : definition.wire,
    open: open ?? definition.open,
    flags: flags ?? definition.flags,
  };
}
