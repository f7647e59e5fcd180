import type { EnumSet } from "../functions/enum-set.js";
import type { Value } from "../model/entry.js";
import type { AnyEnum } from "../model/enum.js";
import type { StandardSchema } from "../model/standard-schema.js";

/** A checked shape, for an adapter that must know what is expected where. `optional` is always outside `nullable`. */
export type ShapeNode =
  | { readonly kind: "string" | "number" | "boolean" }
  | { readonly kind: "enum" | "code"; readonly enum: AnyEnum }
  | { readonly kind: "set"; readonly enum: AnyEnum; readonly toSet: (members: Iterable<Value>) => EnumSet<Value> }
  | { readonly kind: "schema"; readonly schema: StandardSchema }
  | { readonly kind: "optional"; readonly of: ShapeNode; readonly default: unknown }
  | { readonly kind: "nullable"; readonly of: ShapeNode }
  | { readonly kind: "list"; readonly of: ShapeNode }
  | { readonly kind: "record"; readonly key: AnyEnum | undefined; readonly of: ShapeNode }
  | ObjectNode
  | { readonly kind: "anything" }
  /** `of` may lead back to this node. */
  | { readonly kind: "lazy"; readonly of: ShapeNode }
  | { readonly kind: "either"; readonly branches: readonly ShapeNode[] }
  /** Each branch is a whole object, with the tag among its fields. */
  | {
      readonly kind: "tagged";
      readonly key: string;
      readonly enum: AnyEnum;
      readonly branches: ReadonlyMap<Value, ShapeNode>;
      readonly otherwise: ShapeNode | undefined;
    }
  | { readonly kind: "rest"; readonly of: ObjectNode; readonly rest: ShapeNode }
  /** An object with renamed fields. `of` has the keys of the wire, and `keys` gives them by the names in code. */
  | { readonly kind: "renamed"; readonly of: ShapeNode; readonly keys: ReadonlyMap<string, string> };

type ObjectNode = { readonly kind: "object"; readonly fields: ReadonlyMap<string, ShapeNode> };

/** The nodes of one kind. */
export type NodeOf<Name extends ShapeNode["kind"]> = ShapeNode & { readonly kind: Name };
