import type { Path } from "../../errors/issue.js";
import type { StandardProps, StandardSchema } from "../../model/standard-schema.js";
import type { JsonSchema } from "../kind.js";
import { isPlainObject } from "../plain-data.js";

/** The JSON Schema that another library gives for its schema, to be embedded `at` a place. Without one, anything fits. */
export function foreignSchema(schema: StandardSchema, at: Path, target = "draft-07"): JsonSchema {
  try {
    const { $schema: _, ...rest } = (schema["~standard"] as StandardProps<unknown, unknown>).jsonSchema.input({
      target,
    });
    return rebase(rest, pointerTo(at)) as JsonSchema;
  } catch {
    return {};
  }
}

/** The `$ref` of a place in the whole schema. */
export function pointerTo(at: Path): string {
  const steps = at.map((step) => `/${encodeURIComponent(String(step).replaceAll("~", "~0").replaceAll("/", "~1"))}`);
  return `#${steps.join("")}`;
}

/** Points a schema's references to its own root at the place where it is embedded. */
function rebase(value: unknown, root: string): unknown {
  if (Array.isArray(value)) return value.map((item) => rebase(item, root));
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, child]) => {
      const isLocalReference = key === "$ref" && typeof child === "string" && /^#(\/|$)/.test(child);
      return [key, isLocalReference ? root + child.slice(1) : rebase(child, root)];
    }),
  );
}
