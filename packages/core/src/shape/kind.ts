import type { NameOptions } from "../codec/name-reader.js";
import type { Path } from "../errors/issue.js";
import type { Value } from "../model/entry.js";
import type { AnyEnum } from "../model/enum.js";
import type { StandardSchema } from "../model/standard-schema.js";
import type { NodeOf, ShapeNode } from "./shape-node.js";
import type { Slot } from "./slot.js";
import type { Plan, Step } from "./steps/walk.js";

export type JsonSchema = Record<string, unknown>;

/**
 * A kind that is written as a literal, such as `[item]`. Every codec bundles these, so their JSON Schemas and slots are
 * kept with `toJsonSchema` and `slotOf`.
 */
export interface LiteralKind<N extends ShapeNode> {
  /** Whether its value is a list or an object, and so counts towards `maxDepth`. */
  readonly nests?: boolean;
  /** Whether, as a field, it decides for itself what absence means. Any other field is reported as missing. */
  mayBeAbsent?(node: N): boolean;
  /** Reads a value, or with `plan.encoding` writes it. `node` sits at `path` in its shape. */
  step(node: N, path: Path, plan: Plan): Step;
}

/** All that one kind of shape does. Each file in `kinds/` has one, and its nodes carry it. */
export interface Kind<N extends ShapeNode> extends LiteralKind<N> {
  jsonSchema(node: N, writer: SchemaWriter): JsonSchema;
  /** What it expects of a document, for an adapter that follows the shape through a text. */
  slot(node: N, slots: SlotMaker): Slot;
}

/** What a kind needs to turn its shape into a node. */
export interface ShapeReader {
  /** Where the shape sits in the whole one. */
  readonly path: Path;
  /** The node of a shape inside this one, `steps` further into the document. */
  child(shape: unknown, ...steps: Path): ShapeNode;
  /** The node of a shape that may be one of this one's parents. */
  anew(shape: unknown): ShapeNode;
  /** Each `lazy` that has been met, by its function. */
  readonly lazies: Map<unknown, NodeOf<"lazy">>;
}

/** What a kind needs for its JSON Schema. It is handed in, so that a program that only decodes does not bundle it. */
export interface SchemaWriter {
  readonly strict: boolean;
  /** Whether this describes the whole document. */
  readonly isRoot: boolean;
  /** The schema of `node`, which will sit under `steps` in this one. */
  child(node: ShapeNode, ...steps: Path): JsonSchema;
  /** As `child`, but a reference where `node` has been written before. */
  shared(node: ShapeNode): JsonSchema;
  /** The names of an enum, or its codes. */
  members(e: AnyEnum, asCode?: boolean): JsonSchema;
  /** Every way to write one of `members`. */
  spellings(e: AnyEnum, members: readonly Value[]): JsonSchema;
  foreign(schema: StandardSchema): JsonSchema;
  isRequired(field: ShapeNode): boolean;
}

/** What a kind needs for its slot. */
export interface SlotMaker {
  readonly names: NameOptions;
  of(node: ShapeNode): Slot;
  spellings(e: AnyEnum): Pick<Slot, "enum" | "canonical">;
}

type AnyKind<N extends ShapeNode> = LiteralKind<N> & Partial<Kind<N>>;

/** Gives a node its kind. The property is hidden, so that `walker.root` stays plain data. */
export function withKind<N extends ShapeNode>(kind: AnyKind<N>, node: NoInfer<N>): N {
  return Object.defineProperty(node, "~kind", { value: kind });
}

export function kindOf(node: ShapeNode): AnyKind<ShapeNode> {
  // Every node comes from `withKind`.
  return (node as ShapeNode & { "~kind": AnyKind<ShapeNode> })["~kind"];
}
