import { quote } from "../../errors/quote.js";
import { suggest } from "../../errors/suggest.js";
import { kindOf } from "../kind.js";
import { isSafeNumber } from "../kinds/number.js";
import { type Fields, isDeeperThan, setOwn } from "../plain-data.js";
import type { ShapeNode } from "../shape-node.js";
import { asFields } from "./as-fields.js";
import { memberTable } from "./member-step.js";
import type { Plan, Step, Walk } from "./walk.js";

export interface Field {
  readonly key: string;
  readonly node: ShapeNode;
  readonly step: Step;
}

/** An object's step, and the two parts of it that a compiled step falls back to. */
export interface ObjectParts {
  readonly step: Step;
  /** Handles one named field, and returns `target`, or a copy of it if this is the first change. */
  readonly visit: (field: Field, source: Fields, target: Fields, walk: Walk) => Fields;
  /** Handles the fields that the shape does not name. */
  readonly visitOthers: (source: Fields, walk: Walk) => void;
}

export function objectParts(
  fields: readonly Field[],
  depth: number,
  plan: Plan,
  others?: ObjectParts["visitOthers"],
): ObjectParts {
  const names = Object.freeze(fields.map((field) => field.key));
  const named = new Set(names);
  // A field that an editor saved with decomposed accents would count as absent, and silently get its fallback.
  const renames = !plan.encoding && plan.names.unicode;
  const accented = new Set(renames ? names.filter((name) => !named.has(name.normalize("NFD"))) : []);

  const visit: ObjectParts["visit"] = ({ key, node, step }, source, target, walk) => {
    const spelled = accented.has(key) && !Object.hasOwn(source, key) ? key.normalize("NFD") : key;
    const value = Object.hasOwn(source, spelled) ? source[spelled] : undefined;
    if (value === undefined && !kindOf(node).mayBeAbsent?.(node)) {
      walk.fault(value, () => {
        const typo = suggest(
          key,
          Object.keys(source)
            .filter((each) => !named.has(each))
            .slice(0, 200),
        );
        const hint = typo === undefined ? "" : ` Is ${quote(typo)} a typo of it?`;
        return { code: "missing_field", message: `The field ${quote(key)} is missing.${hint}`, path: [key] };
      });
      return target;
    }
    const result = walk.child(step, value, spelled);
    const isRespelled = spelled !== key && value !== undefined;
    if (result === value && !isRespelled) return target;
    const changed = plan.inPlace || target !== source ? target : { ...source };
    if (isRespelled) delete changed[spelled];
    setOwn(changed, key, result);
    return changed;
  };

  const refuse = (key: string, walk: Walk): void => {
    walk.fault(key, () => {
      const suggestion = suggest(key, names);
      const message = `${quote(key)} is not a known field.${suggestion === undefined ? "" : ` Did you mean ${quote(suggestion)}?`}`;
      return { code: "unknown_field", message, path: [key], inKey: true, expected: names, suggestion };
    });
  };
  const tooDeep: Step = (value, walk) => walk.tooDeep(value, plan.maxDepth);
  const levelsLeft = plan.maxDepth - depth - 1;
  const checkOthers: ObjectParts["visitOthers"] = (source, walk) => {
    for (const key in source) {
      const value = source[key];
      if (plan.strict) {
        const namesSchema = key === "$schema" && depth === (plan.rootDepth ?? 0) && typeof value === "string";
        if (!named.has(key) && value !== undefined && !namesSchema) refuse(key, walk);
      } else if (typeof value === "object" && !named.has(key) && isDeeperThan(value, levelsLeft)) {
        walk.child(tooDeep, value, key);
      } else if (plan.unnamed && !named.has(key)) {
        walk.child(plan.unnamed, value, key);
      }
    }
  };
  const visitOthers = others ?? checkOthers;

  const isSettled = fields.map(({ node }) => settledTest(node, plan));
  const step: Step = (value, walk) => {
    const source = asFields(value, names);
    if (!source) return walk.wrongType(value, "an object");
    let target = source;
    // Most objects list their fields in the shape's order. While they do, `for...in` gives each value with no lookup.
    let done = 0;
    let inOrder = true;
    for (const key in source) {
      const field = fields[done];
      inOrder = field?.key === key;
      if (!field || !inOrder) break;
      if (!isSettled[done]?.(source[key])) target = visit(field, source, target, walk);
      done++;
    }
    for (; done < fields.length; done++) target = visit(fields[done] as Field, source, target, walk);
    if (!inOrder) visitOthers(target, walk);
    return target;
  };
  return { step, visit, visitOthers };
}

/** For a leaf, a test for the good values that stay as they are. */
function settledTest(node: ShapeNode, plan: Plan): ((value: unknown) => boolean) | undefined {
  switch (node.kind) {
    case "string":
      return isString;
    case "boolean":
      return isBoolean;
    case "number":
      return isSafeNumber;
    case "enum": {
      const table = memberTable(node.enum, false, plan);
      return (value) => value !== undefined && table.get(value) === value;
    }
    default:
      return undefined;
  }
}

const isString = (value: unknown): boolean => typeof value === "string";
const isBoolean = (value: unknown): boolean => typeof value === "boolean";
