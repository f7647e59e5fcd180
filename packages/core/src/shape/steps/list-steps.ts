import type { Value } from "../../model/entry.js";
import type { AnyEnum } from "../../model/enum.js";
import type { SetShape } from "../shape.js";
import { memberStep } from "./member-step.js";
import type { Plan, Step } from "./walk.js";

export function listStep(item: Step, plan: Plan): Step {
  const { inPlace, encoding } = plan;
  return (source, walk) => {
    if (!Array.isArray(source)) return walk.wrongType(source, "a list");
    let target: unknown[] = source;
    for (let index = 0; index < source.length; index++) {
      const value: unknown = source[index];
      const result = walk.child(encoding && value === undefined ? hole : item, value, index);
      // An optional item's invalid fallback also stands for absence.
      if (result === undefined && encoding && value !== undefined) walk.child(hole, result, index);
      if (result === value) continue;
      if (!inPlace && target === source) target = [...source];
      target[index] = result;
    }
    return target;
  };
}

/** No format has a way to write a hole. */
const hole: Step = (value, walk) => walk.wrongType(value, "a value");

export function setStep(e: AnyEnum, toSet: SetShape["toSet"], plan: Plan): Step {
  const list = listStep(memberStep(e, false, plan), plan);
  if (plan.encoding) {
    return (value, walk) => {
      if (typeof value !== "object" || !value || !(Symbol.iterator in value))
        return walk.wrongType(value, "an enumSet");
      const members = [...(value as Iterable<Value>)];
      return list(members.every((member) => e.is(member)) ? [...toSet(members)] : members, walk);
    };
  }
  return (value, walk) => {
    const faults = walk.faults;
    const members = list(value, walk);
    return walk.faults === faults ? toSet(members as Value[]) : value;
  };
}
