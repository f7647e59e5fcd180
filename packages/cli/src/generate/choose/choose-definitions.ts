import { quote } from "@enumkit/core/adapter";
import { didYouMean } from "../../command/usage-error.js";
import { CONFIG_NAME, type Config } from "../../config/find-config.js";
import { groupBy } from "../../group-by.js";
import type { ChosenEnum } from "../definition.js";
import { stringLiteral } from "../emit/literal.js";
import { fileStemFor } from "../naming/enum-name.js";
import type { EarlierEnum } from "../output/earlier-enums.js";
import { Report } from "../report.js";
import { type Candidate, RANKS } from "../sources/candidate.js";
import { applyEntries } from "./apply-entries.js";
import { applySettings } from "./apply-settings.js";
import { assignNames, firstChoiceOf } from "./assign-names.js";
import { type CandidateGroup, groupCandidates, placesOf } from "./group-candidates.js";
import { Selectors } from "./selectors.js";

export interface ChoiceOptions {
  readonly config: Config;
  /** Whether the sources are those that the config's entries were written for. */
  readonly hasConfigSources: boolean;
  readonly earlier: readonly EarlierEnum[];
  /** The enums to generate, if not all. */
  readonly types: readonly string[];
  /** The enums to make open, or `true` for all. */
  readonly open: readonly string[] | true;
  onEnum(name: string): void;
}

/** Reads the enums that are wanted. Each comes back with a name and a file of its own. */
export function chooseDefinitions(
  candidates: readonly Candidate[],
  options: ChoiceOptions,
  report: Report,
): ChosenEnum[] {
  const { config, earlier, types, open } = options;
  const all = applyEntries(groupCandidates(candidates, earlier), config, options.hasConfigSources, report);
  // Names are settled among all enums, so that `--type` does not change what one is called.
  const names = assignNames(all.filter(({ entry }) => !entry?.settings.skip));
  const selectors = new Selectors(all);
  const picked = types.length ? select(types, names, report) : undefined;
  const opened = open === true ? undefined : select(open, names, report);

  const definitions = [...names].flatMap(([group, name]) => {
    if (picked && !picked.has(group)) return [];
    options.onEnum(name);
    const [first] = group.candidates;
    const { key, settings = {} } = group.entry ?? {};
    const advice = (fields: string): string =>
      `put \`${yamlKey(key ?? selectors.wordFor(group, name))}: { ${fields} }\` under enums in ${CONFIG_NAME}`;
    const own = new Report();
    const read = first.read({
      name,
      settings,
      candidates: group.candidates,
      earlier: group.earlier,
      report: own,
      advice,
    });
    report.add(own);
    if (!read) return [];

    const entryPlace = key === undefined ? read.place : config.placeOf(["enums", key]);
    if (first.rank >= RANKS.goType && !group.earlier && !settings.name && name !== firstChoiceOf(group)) {
      const fact = `Another enum is also named ${firstChoiceOf(group)}, so this one is generated as ${name}`;
      report.warn(read.place, "duplicate_enum", `${fact}. To choose, ${advice("name: NAME")}.`);
    }
    if (
      (settings.case || settings.prefix || settings.lineComment) &&
      first.kind !== "go" &&
      first.compiledFrom === undefined
    ) {
      report.warn(entryPlace, "unused_option", `case, prefix and lineComment apply to Go enums, and ${name} is none.`);
    }
    const isOpen = settings.open ?? (!opened || opened.has(group) || undefined);
    const definition = applySettings(read, { ...settings, open: isOpen }, entryPlace, report);
    return {
      ...definition,
      source: { kind: first.kind, places: placesOf(group.candidates) },
      asksForFlags: settings.flags,
      advice,
    };
  });
  reportClashes(definitions, report);
  return definitions;
}

/** The enums that the words of an option name. One word may name several. */
function select(
  words: readonly string[],
  names: ReadonlyMap<CandidateGroup, string>,
  report: Report,
): Set<CandidateGroup> {
  const known = (words.length ? [...names] : []).flatMap(([group, name]) => {
    const [{ sourceName, id, longerIds = [], names: own, rank }] = group.candidates;
    const choices = own.slice(0, rank >= RANKS.goType ? 2 : 0).map((each) => each());
    return [name, sourceName, id, ...longerIds, ...choices].map((word) => ({ word, group }));
  });
  const byWord = groupBy(known, ({ word }) => word);
  for (const word of words.filter((each) => !byWord.has(each) && !report.failed)) {
    report.error({}, "unknown_type", `No enum is named ${quote(word)}.${didYouMean(word, byWord.keys())}`);
  }
  return new Set(words.flatMap((word) => byWord.get(word) ?? []).map(({ group }) => group));
}

function reportClashes(definitions: readonly ChosenEnum[], report: Report): void {
  for (const [first, ...others] of groupBy(definitions, ({ name }) => fileStemFor(name)).values()) {
    for (const { name, place, advice } of others) {
      const clash =
        first.name === name ? `Two different enums are named ${name}` : `${first.name} and ${name} need the same file`;
      report.error(place, "duplicate_enum", `${clash}. To rename this one, ${advice?.("name: NAME")}.`, first.place);
    }
  }
}

function yamlKey(key: string): string {
  const isPlain = /^[A-Za-z][\w./-]*$/.test(key) && !/^(?:null|true|false)$/i.test(key);
  return isPlain ? key : stringLiteral(key);
}
