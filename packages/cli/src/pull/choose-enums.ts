import type { Config } from "../config/find-config.js";
import { chooseDefinitions } from "../generate/choose/choose-definitions.js";
import type { ChosenEnum, EnumDefinition } from "../generate/definition.js";
import { fingerprint } from "../generate/naming/distinct.js";
import { enumNameFor, fileStemFor } from "../generate/naming/enum-name.js";
import { memberKeys } from "../generate/naming/member-keys.js";
import type { EarlierEnum } from "../generate/output/earlier-enums.js";
import type { Report } from "../generate/report.js";
import type { Candidate } from "../generate/sources/candidate.js";
import { groupBy } from "../group-by.js";
import { MAPPING_STEM } from "./mapping-module.js";
import type { ValueList } from "./value-lists.js";

/** The enums of these lists, named by the config file, by the output folder or else by the database. */
export function chooseEnums(
  lists: readonly ValueList[],
  config: Config,
  earlier: readonly EarlierEnum[],
  report: Report,
): ChosenEnum[] {
  // Lists that their entries give one name are one enum, if they are equal. The first stands for them all.
  const joined = groupBy(lists, (list) => {
    const name = list.kind === "column" ? config.enums?.[list.id]?.name : undefined;
    return name === undefined ? list : JSON.stringify([name, list.values]);
  });
  const followers = new Set([...joined.values()].flatMap(([, ...others]) => others.map(({ id }) => id)));
  const enums = Object.fromEntries(Object.entries(config.enums ?? {}).filter(([key]) => !followers.has(key)));

  const byId = new Map(lists.map((list) => [list.id, list]));
  const candidates = [...joined.values()].map(([list, ...others]) => candidateOf(list, others, byId));
  const choice = { config: { ...config, enums }, earlier, types: [], open: config.open || [], onEnum: () => {} };
  // With sources too, an entry that fits nothing here may be for `generate`.
  const chosen = chooseDefinitions(candidates, { ...choice, hasConfigSources: !config.sources }, report);
  for (const { name } of chosen.filter(({ name }) => fileStemFor(name) === MAPPING_STEM)) {
    report.error(
      { file: config.file },
      "duplicate_enum",
      `${name} needs the file of the mapping. Give it another name.`,
    );
  }
  return chosen;
}

function candidateOf(list: ValueList, others: readonly ValueList[], byId: ReadonlyMap<string, ValueList>): Candidate {
  const { id, titles, rank, group, values } = list;
  const names = titles.map(enumNameFor).map((name) => (fileStemFor(name) === MAPPING_STEM ? `${name}Enum` : name));
  return {
    kind: "database",
    id,
    file: undefined,
    sourceName: id,
    names: [...names, `${names.at(-1)}_${fingerprint(id)}`].map((name) => () => name),
    rank,
    group,
    referrers: others.map((other) => other.id),
    values,
    read: ({ name, candidates }) =>
      definitionOf(name, [...candidates.flatMap((each) => byId.get(each.id) ?? []), ...others]),
  };
}

function definitionOf(name: string, lists: readonly ValueList[]): EnumDefinition {
  const values = lists[0]?.values ?? [];
  const keys = memberKeys(values.map((text) => ({ text })));
  const differInMoreThanCase = new Set(values.map((value) => value.toLowerCase())).size === values.length;
  return {
    name,
    place: {},
    description: lists[0]?.comment,
    ignoreCase: differInMoreThanCase && lists.some(({ ignoreCase }) => ignoreCase),
    members: values.map((value, index) => ({ name: value, key: keys[index] as string, place: {} })),
    wire: { sql: "name" },
  };
}
