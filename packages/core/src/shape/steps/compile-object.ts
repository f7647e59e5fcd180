import type { Value } from "../../model/entry.js";
import type { ShapeNode } from "../shape-node.js";
import { memberTable } from "./member-step.js";
import type { Field, ObjectParts } from "./object-step.js";
import type { Plan, Step } from "./walk.js";

const FEW = 12;

/** Remembered, so that a page with a Content-Security-Policy reports one violation and not one for each shape. */
let forbidden = false;

/**
 * An object's step as generated code, so that each field gets a property access of its own that the engine can
 * specialise. It only recognises good values; everything else goes to `parts`, which alone says what is right.
 * Field names and members enter the code only as escaped literals, or as data.
 * Returns `undefined` where code generation is forbidden.
 */
export function compileObject(fields: readonly Field[], parts: ObjectParts, plan: Plan): Step | undefined {
  if (forbidden || fields.length > 500) return undefined;
  const leaves = fields.map(({ node }) => leafOf(node));
  const tables = leaves.map((leaf) =>
    leaf.kind === "enum" || leaf.kind === "code" ? memberTable(leaf.enum, leaf.kind === "code", plan) : undefined,
  );
  const body = `"use strict";
    const { step, visit, visitOthers } = parts;
    ${fields.map((_, i) => `const field${i} = fields[${i}], step${i} = field${i}.step, table${i} = tables[${i}];`).join("\n")}
    return (source, walk) => {
      if (typeof source !== "object" || source === null || typeof source.toJSON === "function" ||
        Object.getPrototypeOf(source) !== Object.prototype) return step(source, walk);
      let target = source, present = ${fields.length}, value, result, mark;
      ${fields.map((field, i) => fieldCode(field, i, tables[i], plan)).join("\n")}
      for (const key in source) present--;
      if (present !== 0) visitOthers(target, walk);
      return target;
    };`;
  try {
    return new Function("fields", "tables", "parts", body)(fields, tables, parts);
  } catch {
    forbidden = true;
    return undefined;
  }
}

function leafOf(node: ShapeNode): ShapeNode {
  return node.kind === "optional" || node.kind === "nullable" ? leafOf(node.of) : node;
}

function fieldCode({ key, node }: Field, i: number, table: Map<unknown, Value> | undefined, plan: Plan): string {
  const literal = JSON.stringify(key);
  const visit = `target = visit(field${i}, source, target, walk);`;
  const general = `{ ${visit} if (!Object.hasOwn(source, ${literal})) present--; }`;
  // A plain read of such a key would find the inherited property.
  if (key in Object.prototype) return general;

  const read = `value = source[${literal}];`;
  const store = `${plan.inPlace ? "" : "if (target === source) target = { ...source };"} target[${literal}] = result;`;
  const { kind } = leafOf(node);
  switch (kind) {
    case "string":
    case "boolean":
      return `${read} if (typeof value !== "${kind}") ${general}`;
    case "number":
      return `${read} if (typeof value !== "number" || !(Math.abs(value) <= ${Number.MAX_SAFE_INTEGER})) ${general}`;
    case "enum":
    case "code": {
      const convert = `result = table${i}.get(value); if (result === undefined) ${general} else if (result !== value) { ${store} }`;
      // A few comparisons are cheaper than hashing a string that was just parsed.
      const unchanged = table && table.size <= FEW ? [...table].filter(([from, to]) => from === to) : [];
      const differs = unchanged.map(([from]) => `value !== ${JSON.stringify(from)}`);
      return `${read} if (${differs.join(" && ") || true}) { ${convert} }`;
    }
    default:
      return `${read} if (value === undefined) ${general} else {
        mark = walk.notes.length;
        result = step${i}(value, walk);
        if (walk.notes.length !== mark) walk.under(mark, ${literal});
        if (result !== value) { ${store} }
      }`;
  }
}
