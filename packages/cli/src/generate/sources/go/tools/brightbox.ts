import type { EnumDefinition } from "../../../definition.js";
import { enumNameFor } from "../../../naming/enum-name.js";
import type { Place } from "../../../report.js";
import { type Candidate, RANKS } from "../../candidate.js";
import { listedMembers } from "../../listed-members.js";
import { type NamingOptions, respell, warnIfRespelled } from "../../naming-options.js";
import { toLower } from "./go-strings.js";

/** Brightbox's `generate_enum [-z] <package> <value>...`. The directive holds the whole enum. */
export function brightboxCandidate(args: readonly string[], place: Place, naming: NamingOptions): Candidate {
  const fromZero = args[0] === "-z";
  const [sourceName = "", ...values] = args.slice(fromZero ? 1 : 0);
  return {
    kind: "go",
    id: sourceName,
    file: place.file,
    sourceName,
    names: [() => enumNameFor(sourceName)],
    rank: RANKS.fixedName,
    group: JSON.stringify(["brightbox", args]),
    read({ name, settings, report }): EnumDefinition | undefined {
      if (!values.length || sourceName.startsWith("-")) {
        report.error(place, "invalid_directive", "Expected generate_enum [-z] <package> <value>...");
        return undefined;
      }
      const written = values.map(toLower);
      const names = written.map((value) => respell(value, { ...naming, ...settings }));
      warnIfRespelled(name, written, names, place, report);
      // It generates MarshalText alone, which JSON and YAML use and database/sql does not.
      return {
        name,
        place,
        members: listedMembers(names, fromZero, place),
        wire: { json: "name", yaml: "name", sql: "code", bson: "code" },
      };
    },
  };
}
