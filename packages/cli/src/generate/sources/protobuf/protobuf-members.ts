import { groupBy } from "../../../group-by.js";
import type { MemberDefinition } from "../../definition.js";
import { codedMembersIn } from "../../emit/read-module.js";
import { identifierFor } from "../../naming/identifier.js";
import { memberKeys } from "../../naming/member-keys.js";
import type { EarlierEnum } from "../../output/earlier-enums.js";

/** One line of a protobuf enum. */
export interface ProtobufValue extends Pick<MemberDefinition, "place" | "description" | "deprecated" | "invalid"> {
  /** Its name in the `.proto` file. */
  readonly declaredAs: string;
  /** The same, unless an option or a marshaler spells it otherwise. */
  readonly name: string;
  readonly code: number;
}

/**
 * One member for each number. Under `allow_alias` the first name is written, and the others are read.
 * `typeName` has `_` between a message and an enum in it. The keys that the output folder has stay.
 */
export function protobufMembers(
  values: readonly ProtobufValue[],
  typeName: string,
  earlier: EarlierEnum | undefined,
): MemberDefinition[] {
  const groups = [...groupBy(values, ({ code }) => code).values()];
  const past = pastOf(values, earlier);
  const keptKeys = (code: number): string[] => past.get(code)?.flatMap(({ keys }) => keys) ?? [];
  const requests = values.map(({ declaredAs }) => ({
    text: withoutPrefix(declaredAs, typeName),
    identity: declaredAs,
    secondChoice: identifierFor(declaredAs),
  }));
  // A key that another member has in the folder is never taken from it.
  const [usual, apart] = [
    memberKeys(requests),
    memberKeys(
      requests,
      groups.flatMap(([{ code }]) => keptKeys(code)),
    ),
  ];
  const keyOf = new Map(
    values.map((value, index) => {
      const choices = [identifierFor(requests[index]?.text ?? ""), usual[index] as string];
      return [value, choices.find((key) => keptKeys(value.code).includes(key)) ?? (apart[index] as string)];
    }),
  );

  const declared = new Set(values.flatMap(({ name, declaredAs }) => [name, declaredAs]));
  return groups.map((group) => {
    const [{ name, code, place, description, deprecated, invalid }] = group;
    const [key = "", ...aliasKeys] = new Set([...group.map((value) => keyOf.get(value) as string), ...keptKeys(code)]);
    const formerNames = past.get(code)?.flatMap((each) => each.formerNames.filter((old) => !declared.has(old))) ?? [];
    const spellings = new Set([...group.flatMap((value) => [value.name, value.declaredAs]), ...formerNames]);
    const aliases = [...spellings].filter((each) => each !== name);
    return { name, key, code, aliases, aliasKeys, formerNames, place, description, deprecated, invalid };
  });
}

/**
 * What the output folder has of each member, by its present code. Release 0.1 named members after Go's constants, so
 * there only the code tells who is who, and the names may have been stored.
 */
function pastOf(values: readonly ProtobufValue[], earlier: EarlierEnum | undefined) {
  const codeOf = new Map(
    values.flatMap(({ name, declaredAs, code }) => [name, declaredAs].map((each) => [each, code])),
  );
  const keysOf = groupBy(earlier?.keys ?? [], ([, name]) => name);
  const members = codedMembersIn(earlier?.text ?? "").map(({ name, code, aliases }) => {
    const keys = keysOf.get(name)?.map(([key]) => key) ?? [];
    const record = earlier?.record;
    if (record?.kind !== "protobuf") return { code, keys, formerNames: [name] };
    const formerNames = aliases.filter((alias) => record.formerNames?.includes(alias));
    return {
      code: [name, ...aliases].map((each) => codeOf.get(each)).find((each) => each !== undefined),
      keys,
      formerNames,
    };
  });
  return groupBy(members, ({ code }) => code);
}

/** `STATE_UNSPECIFIED` and `JOB_STATE_UNSPECIFIED` of `Job_State` both give `UNSPECIFIED`. A key starts with a letter. */
function withoutPrefix(name: string, typeName: string): string {
  const parts = typeName.split("_");
  for (const index of parts.keys()) {
    // As protoc does, this compares letters and digits alone.
    const prefix = [...parts.slice(index).join("")].join("_*");
    const rest = new RegExp(`^${prefix}_+([A-Za-z].*)`, "i").exec(name)?.[1];
    if (rest) return rest;
  }
  return name;
}
