import { quote } from "@enumkit/core/adapter";
import { didYouMean } from "../../command/usage-error.js";
import type { EnumSettings } from "../../config/config-shape.js";
import type { Config } from "../../config/find-config.js";
import { groupBy } from "../../group-by.js";
import { enumNameFor, isPlainEnumName } from "../naming/enum-name.js";
import type { Report } from "../report.js";
import type { CandidateGroup } from "./group-candidates.js";
import { type Selected, Selectors } from "./selectors.js";

/**
 * Gives each entry of the config file to its enum. An entry for a place that only shares an enum takes that place out
 * of it. `expectsAll` says that the run has the config's own sources, so that each entry should find its enum.
 */
export function applyEntries(
  groups: readonly CandidateGroup[],
  config: Config,
  expectsAll: boolean,
  report: Report,
): CandidateGroup[] {
  const selectors = new Selectors(groups);
  const entries = new Map<Selected["candidate"], NonNullable<CandidateGroup["entry"]>>();
  for (const [key, settings] of Object.entries(config.enums ?? {})) {
    const place = config.placeOf(["enums", key]);
    const found = find(key, settings, selectors);
    const byGroup = [...groupBy(found, ({ group }) => group).keys()];
    const [first] = found;
    if (settings.name !== undefined && !isPlainEnumName(settings.name)) {
      const rule = "Start with a letter, and use letters, digits and dashes";
      report.error(place, "invalid_config", `${quote(settings.name)} cannot name an enum. ${rule}.`);
    } else if (!first) {
      const message = `The entry ${quote(key)} fits no enum.${didYouMean(key, selectors.words)}`;
      if (expectsAll) report.warn(place, "unused_option", message);
    } else if (byGroup.length > 1) {
      const words = byGroup.slice(0, 5).map((group) => quote(selectors.wordFor(group, group.earlier?.name ?? key)));
      report.error(
        place,
        "invalid_config",
        `The entry ${quote(key)} fits ${byGroup.length} enums. Say which: ${words.join(", ")}.`,
      );
    } else if (entries.has(first.candidate)) {
      const other = entries.get(first.candidate)?.key;
      report.error(
        place,
        "invalid_config",
        `${quote(key)} and ${quote(other)} are entries for the same enum. Join them.`,
      );
    } else {
      const entry = { key, settings };
      for (const { candidate } of found) entries.set(candidate, entry);
    }
  }

  return groups.flatMap(({ candidates, earlier }) => {
    const own = entries.get(candidates[0]);
    const parts = groupBy(candidates, (candidate) => entries.get(candidate) ?? own);
    return [...parts].map(([entry, part]) => ({
      candidates: part,
      entry,
      earlier: entry === own ? earlier : undefined,
    }));
  });
}

/** An entry that has named an enum stays with it, also when another comes to fit its key. */
function find(key: string, { name }: EnumSettings, selectors: Selectors): readonly Selected[] {
  const isNamedSo = ({ group, candidate }: Selected): boolean =>
    group.earlier?.name === enumNameFor(name ?? "") && candidate === group.candidates[0];
  const named = name === undefined ? [] : selectors.findAll(key).filter(isNamedSo);
  return named.length ? named : selectors.find(key);
}
