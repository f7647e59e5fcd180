import { nameReader } from "../../codec/name-reader.js";
import { quote } from "../../errors/quote.js";
import type { KeysOf, MissingKeys, NoStrayKeys } from "../../functions/branches.js";
import type { Entry, Value } from "../../model/entry.js";
import type { AnyEnum } from "../../model/enum.js";
import { enumInfo, isEnum } from "../../model/enum-info.js";
import { type Kind, type ShapeReader, withKind } from "../kind.js";
import { type Fields, isPlainObject } from "../plain-data.js";
import type { FieldShapes, RestShape, TaggedShape } from "../shape.js";
import { shapeError } from "../shape-error.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";
import { chooseSlot, type Slot } from "../slot.js";
import { buildStep } from "../steps/build-step.js";

/** The other fields of a `tagged` object. */
type Branch = FieldShapes | RestShape | TaggedShape;

/**
 * An object whose other fields depend on the member in its field `key`. The branches go by the enum's keys, as in
 * `match`: a missing one is a compile error unless there is a `_`, which an `open` enum must have.
 * @example tagged("kind", Kind, { Pod: { spec: PodSpec }, Service: { spec: ServiceSpec }, _: {} })
 */
export function tagged<Key extends string, E extends AnyEnum, const Branches extends Readonly<Record<string, Branch>>>(
  key: Key,
  e: E,
  branches: Branches & NoInfer<Record<MissingKeys<E, KeysOf<Branches>>, Branch> & NoStrayKeys<E, keyof Branches>>,
): TaggedShape<Key, E, Branches> {
  return { "~shape": "tagged", key, enum: e, of: branches, "~read": readTagged };
}

function readTagged({ key, enum: e, of }: TaggedShape, reader: ShapeReader): ShapeNode {
  const refuse = (problem: string): Error => shapeError(reader.path, problem);
  if (typeof key !== "string" || !isEnum(e) || !isPlainObject(of)) {
    throw refuse("tagged takes the name of a field, an enum and an object of branches.");
  }
  const keysOf = (entry: Entry): string[] => [entry.key, ...entry.aliasKeys];
  const stray = Object.keys(of).find((name) => name !== "_" && !e.entries.flatMap(keysOf).includes(name));
  if (stray !== undefined) throw refuse(`${quote(stray)} is not a key of ${e.name}.`);

  const read = (name: string): ShapeNode => reader.child(withTag(of[name], key, e, refuse));
  const otherwise = Object.hasOwn(of, "_") ? read("_") : undefined;
  if (!otherwise && enumInfo(e).open) throw refuse(`open(${e.name}) needs a _ branch.`);
  const branches = new Map<Value, ShapeNode>();
  for (const entry of e.entries.filter((each) => !each.invalid)) {
    const name = keysOf(entry).find((each) => Object.hasOwn(of, each));
    if (name !== undefined) branches.set(entry.value, read(name));
    else if (!otherwise) throw refuse(`no branch handles ${e.name} ${quote(entry.key)}. Add one, or a _ branch.`);
  }
  return withKind(taggedKind(reader.child({ [key]: e })), { kind: "tagged", key, enum: e, branches, otherwise });
}

/** A branch as the shape of the whole object. */
function withTag(branch: unknown, key: string, e: AnyEnum, refuse: (problem: string) => Error): unknown {
  const isLiteral = isPlainObject(branch) && !("~standard" in branch);
  const kind = isLiteral ? (branch["~shape"] ?? "object") : undefined;
  if (kind === "object") {
    if (Object.hasOwn(branch as Fields, key)) throw refuse(`a branch names ${quote(key)}, which is the tag.`);
    return { [key]: e, ...(branch as Fields) };
  }
  if (kind === "rest")
    return { ...(branch as RestShape), fields: withTag((branch as RestShape).fields, key, e, refuse) };
  if (kind !== "tagged") throw refuse("a branch of tagged is an object of fields, a withRest or another tagged.");
  const inner = Object.entries((branch as TaggedShape).of as Fields);
  const of = Object.fromEntries(inner.map(([name, each]) => [name, withTag(each, key, e, refuse)]));
  return { ...(branch as TaggedShape), of };
}

const tagIn = (value: unknown, key: string): unknown => (value as Fields | null | undefined)?.[key];

/** `tagOnly` is an object with just the tag. It takes what has no good tag, and so reports that fault alone. */
function taggedKind(tagOnly: ShapeNode): Kind<NodeOf<"tagged">> {
  return {
    step({ key, enum: e, branches, otherwise }, path, plan) {
      const refuse = buildStep(tagOnly, path, { ...plan, strict: false, memo: {} });
      const rest = otherwise ? buildStep(otherwise, path, plan) : refuse;
      const steps = new Map<unknown, typeof rest>();
      for (const [member, branch] of branches) steps.set(member, buildStep(branch, path, plan));
      const read = plan.encoding ? (tag: unknown) => (e.is(tag) ? tag : undefined) : nameReader(e, plan.names);
      return (value, walk) => {
        const member = read(tagIn(value, key));
        return (member === undefined ? refuse : (steps.get(member) ?? rest))(value, walk);
      };
    },
    jsonSchema({ key, enum: e, branches, otherwise }, writer) {
      const isOneOf = (members: readonly Value[]) => ({
        properties: { [key]: writer.spellings(e, members) },
        required: [key],
      });
      const allOf = [...branches].map(
        ([member, branch], index): Fields => ({
          if: isOneOf([member]),
          // biome-ignore lint/suspicious/noThenProperty: JSON Schema's own keyword
          then: writer.child(branch, "allOf", index, "then"),
        }),
      );
      if (otherwise && !branches.size) allOf.push(writer.child(otherwise, "allOf", 0));
      else if (otherwise) {
        allOf.push({ if: isOneOf([...branches.keys()]), else: writer.child(otherwise, "allOf", allOf.length, "else") });
      }
      return { type: "object", properties: { [key]: writer.members(e) }, required: [key], allOf };
    },
    slot({ key, enum: e, branches, otherwise }, slots) {
      const read = nameReader(e, slots.names);
      const tagSlot = slots.of(tagOnly).child?.(key) as Slot;
      const nodes = otherwise ? [...branches.values(), otherwise] : [...branches.values()];
      return {
        kind: "choice",
        branches: nodes.flatMap((node) => slots.of(node).branches ?? slots.of(node)),
        choose(data, readTag) {
          if (typeof data !== "object" || data === null || Array.isArray(data)) return undefined;
          const member = read(readTag ? readTag(key, tagSlot) : tagIn(data, key));
          const branch = member === undefined ? undefined : (branches.get(member) ?? otherwise);
          return chooseSlot(slots.of(branch ?? tagOnly), data, readTag);
        },
      };
    },
  };
}
