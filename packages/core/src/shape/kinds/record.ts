import { quote } from "../../errors/quote.js";
import type { AnyEnum } from "../../model/enum.js";
import { isEnum } from "../../model/enum-info.js";
import { type Kind, type ShapeReader, withKind } from "../kind.js";
import { type Fields, setOwn } from "../plain-data.js";
import type { RecordShape, Shape } from "../shape.js";
import { shapeError } from "../shape-error.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";
import { asFields } from "../steps/as-fields.js";
import { buildStep } from "../steps/build-step.js";
import { memberStep } from "../steps/member-step.js";
import type { Plan, Step } from "../steps/walk.js";

/**
 * An object with any keys (`String`) or with an enum's names as its keys, which decode to members.
 * @example { services: record(String, Service), quotas: record(Region, Number) }
 */
export function record<Key extends AnyEnum | StringConstructor, const S extends Shape>(
  key: Key,
  shape: S,
): RecordShape<Key, S> {
  return { "~shape": "record", key, of: shape, "~read": readRecord };
}

function readRecord(shape: RecordShape, reader: ShapeReader): ShapeNode {
  const of = reader.child(shape.of);
  if (shape.key === String) return withKind(recordKind, { kind: "record", key: undefined, of });
  if (isEnum(shape.key)) return withKind(recordKind, { kind: "record", key: shape.key, of });
  throw shapeError(reader.path, `a record's key is String or an enum, but got ${quote(shape.key)}.`);
}

const recordKind: Kind<NodeOf<"record">> = {
  nests: true,
  step: (node, path, plan) => recordStep(node.key, buildStep(node.of, [...path, "*"], plan), plan),
  jsonSchema: ({ key, of }, writer) => ({
    type: "object",
    ...(key && {
      propertyNames: writer.members(key),
      properties: Object.fromEntries(key.names.map((name) => [name, writer.child(of, "properties", name)])),
    }),
    additionalProperties: writer.child(of, "additionalProperties"),
  }),
  slot: ({ key, of }, slots) => ({
    kind: "record",
    child: (step) => (typeof step === "string" ? slots.of(of) : undefined),
    ...(key && slots.spellings(key)),
  }),
};

function recordStep(keyEnum: AnyEnum | undefined, item: Step, plan: Plan): Step {
  if (!keyEnum && plan.inPlace) return valuesStep(item);
  const keyStep: Step = keyEnum ? enumKeyStep(keyEnum, plan) : (key) => key;
  return (value, walk) => {
    const source = asFields(value);
    if (!source) return walk.wrongType(value, "an object");
    const target: Fields = {};
    for (const key of Object.keys(source)) {
      if (plan.encoding && source[key] === undefined) continue;
      const mark = walk.notes.length;
      const faults = walk.faults;
      const newKey = String(keyStep(key, walk));
      if (walk.faults === faults && Object.hasOwn(target, newKey)) {
        const message = `${quote(key)} is another spelling of a key that is already here.`;
        walk.fault(key, () => ({ code: "duplicate_key", message, enumName: keyEnum?.name }));
      }
      if (walk.notes.length !== mark) walk.under(mark, key, true);
      const isGoodKey = walk.faults === faults;
      const result = walk.child(item, source[key], key);
      if (isGoodKey) setOwn(target, newKey, result);
    }
    return target;
  };
}

/** Where no key changes and the object may, nothing is copied. */
function valuesStep(item: Step): Step {
  return (value, walk) => {
    const fields = asFields(value);
    if (!fields) return walk.wrongType(value, "an object");
    for (const key of Object.keys(fields)) {
      const before = fields[key];
      const after = walk.child(item, before, key);
      if (after !== before) setOwn(fields, key, after);
    }
    return fields;
  };
}

/** An object's keys are strings, so a numeric member is held as its digits. */
function enumKeyStep(e: AnyEnum, plan: Plan): Step {
  const step = memberStep(e, false, plan);
  const members = new Map<unknown, unknown>(e.entries.map((entry) => [String(entry.value), entry.value]));
  if (members.size < e.entries.length)
    throw shapeError([], `two members of ${e.name} are the same as an object's key.`);
  if (plan.encoding) return (key, walk) => step(members.get(key) ?? key, walk);
  return (key, walk) => {
    const faults = walk.faults;
    const member = step(key, walk);
    if (walk.faults !== faults || typeof member !== "string" || typeof members.get(member) !== "number") return member;
    const message = `The unknown name ${quote(key)} cannot be kept as a key: it would stand for a member of ${e.name}.`;
    return walk.fault(key, () => ({ code: "invalid_value", message, enumName: e.name }));
  };
}
