import type { EnumDefinition } from "../../../definition.js";
import { enumNameFor } from "../../../naming/enum-name.js";
import type { Place } from "../../../report.js";
import type { Candidate } from "../../candidate.js";
import { listedMembers } from "../../listed-members.js";
import { type NamingOptions, respell } from "../../naming-options.js";
import { toLower } from "./go-strings.js";

/** Brightbox's `generate_enum [-z] <package> <value>...`. The directive holds the whole enum. */
export function brightboxCandidate(args: readonly string[], place: Place, naming: NamingOptions): Candidate {
  const fromZero = args[0] === "-z";
  const [sourceName = "", ...values] = args.slice(fromZero ? 1 : 0);
  const name = enumNameFor(sourceName);
  return {
    name,
    sourceName,
    read(report): EnumDefinition | undefined {
      if (!values.length || sourceName.startsWith("-")) {
        report.error(place, "invalid_directive", "Expected generate_enum [-z] <package> <value>...");
        return undefined;
      }
      const names = values.map((value) => respell(toLower(value), naming));
      // It generates MarshalText alone, which JSON and YAML use and database/sql does not.
      return {
        name,
        place,
        members: listedMembers(names, fromZero, place),
        wire: { json: "name", yaml: "name", sql: "code" },
      };
    },
  };
}
