import { type NameOptions, nameReader } from "../../codec/name-reader.js";
import type { Path } from "../../errors/issue.js";
import { suggest } from "../../errors/suggest.js";
import type { AnyEnum } from "../../model/enum.js";
import { enumInfo } from "../../model/enum-info.js";
import { shapeError } from "../shape-error.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";

/** What `either` tells apart, each as the words for it. */
type Sort = "text" | "a number" | "true or false" | "null" | "a list" | "an object";

/** One thing that an `either` may be, with nested ones and `lazy` unfolded. */
export interface Alternative {
  readonly node: ShapeNode;
  /** The index of the branch that it is in. */
  readonly branch: number;
  readonly enum?: AnyEnum;
  /** For an enum that is held by name. */
  readonly read?: (input: unknown) => unknown;
}

/** The sort of value that each kind takes whole. An enum takes only its names, and a schema does not tell. */
const SORTS: Record<Exclude<ShapeNode["kind"], "either" | "lazy" | "optional">, Sort | undefined> = {
  string: "text",
  number: "a number",
  code: "a number",
  boolean: "true or false",
  nullable: "null",
  list: "a list",
  set: "a list",
  object: "an object",
  record: "an object",
  rest: "an object",
  renamed: "an object",
  tagged: "an object",
  enum: undefined,
  schema: undefined,
  anything: undefined,
};

function sortOf(value: unknown): Sort | undefined {
  if (typeof value === "string") return "text";
  if (typeof value === "number" || typeof value === "bigint") return "a number";
  if (typeof value === "boolean") return "true or false";
  if (value === null) return "null";
  if (typeof value !== "object") return undefined;
  // In code, `setOf` is an iterable.
  if (Array.isArray(value) || Symbol.iterator in value) return "a list";
  return Object.prototype.toString.call(value) === "[object Object]" ? "an object" : undefined;
}

/** The branches of an `either`, checked so that no value fits two, on the wire or in code. */
export class Alternatives {
  readonly all: Alternative[] = [];
  readonly #bySort = new Map<Sort | undefined, Alternative>();
  readonly #enums: Alternative[] = [];
  readonly #untyped: Alternative[] = [];
  readonly #path: Path;
  readonly #names: NameOptions;

  /** @throws EnumError `invalid_shape` */
  constructor(node: NodeOf<"either">, path: Path, names: NameOptions) {
    this.#path = path;
    this.#names = names;
    for (const [branch, each] of node.branches.entries()) this.#add(each, branch);
    const numeric = this.#enums.find((each) => each.enum?.values.some((value) => typeof value === "number"));
    if (numeric && this.ofSort(0)?.node.kind === "number") {
      throw this.#refuse(`the members of ${numeric.enum?.name} are numbers in code, and so is Number`);
    }
    this.#untyped.sort((a, b) => Number(a.node.kind === "anything") - Number(b.node.kind === "anything"));
  }

  /** The enum of which `wire` is a name. */
  named(wire: unknown): Alternative | undefined {
    if (typeof wire !== "string") return undefined;
    for (const each of this.#enums) if (each.read?.(wire) !== undefined) return each;
    return undefined;
  }

  /** The enum of which `value` is a member. */
  holding(value: unknown): Alternative | undefined {
    for (const each of this.#enums) if (each.enum?.is(value)) return each;
    return undefined;
  }

  /** In code, what fits no branch was most likely meant as a member. */
  get firstEnum(): Alternative | undefined {
    return this.#enums[0];
  }

  ofSort(value: unknown): Alternative | undefined {
    return this.#bySort.get(sortOf(value));
  }

  /** The schemas and `anything` that may take `value`. A schema that is a class takes its instances, and nothing else. */
  untyped(value: unknown): readonly Alternative[] {
    const own = this.#untyped.find((each) => isClass(each) && value instanceof each.node.schema);
    return own ? [own] : this.#untyped.filter((each) => !isClass(each));
  }

  /** The branch whose error says most about a value that fits none. */
  nearest(value: unknown): Alternative | undefined {
    const named = typeof value === "string" ? this.#enums.filter((each) => each.read) : [];
    const close = named.find((each) => suggest(value as string, each.enum?.names ?? []) !== undefined);
    return close ?? named[0] ?? this.untyped(value)[0];
  }

  expected(): string {
    const names = this.#enums.flatMap((each) => (each.read ? `a name of ${each.enum?.name}` : []));
    const classes = this.#untyped.filter(isClass).map((each) => `a ${each.node.schema.name}`);
    const words = [...names, ...this.#bySort.keys(), ...classes];
    return words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1)}` : words.join();
  }

  #add(node: ShapeNode, branch: number): void {
    if (node.kind === "optional") throw shapeError(this.#path, "optional goes around either, not around a branch.");
    if (node.kind === "either") for (const each of node.branches) this.#add(each, branch);
    if (node.kind === "lazy" || node.kind === "nullable") this.#add(node.of, branch);
    if (node.kind === "either" || node.kind === "lazy") return;

    const e = node.kind === "enum" || node.kind === "code" ? node.enum : undefined;
    const read = node.kind === "enum" ? nameReader(node.enum, this.#names) : undefined;
    const alternative = { node, branch, enum: e, read };
    if (node.kind !== "nullable") this.all.push(alternative);
    if (e) this.#addEnum(alternative, e);
    if (node.kind === "schema" || node.kind === "anything") this.#untyped.push(alternative);
    const sort = e && enumInfo(e).open ? "text" : SORTS[node.kind];
    if (!sort) return;
    if (sort !== "null" && this.#bySort.has(sort)) {
      throw this.#refuse(
        `two take ${sort}${sort === "an object" ? ". For objects that a field tells apart, use tagged" : ""}`,
      );
    }
    this.#bySort.set(sort, alternative);
  }

  #addEnum(alternative: Alternative, e: AnyEnum): void {
    for (const earlier of this.#enums) {
      const spellings = alternative.read ? e.entries.flatMap((entry) => [entry.name, ...entry.aliases]) : [];
      if (
        e.values.some((value) => earlier.enum?.is(value)) ||
        spellings.some((text) => earlier.read?.(text) !== undefined)
      ) {
        throw this.#refuse(`${earlier.enum?.name} and ${e.name} share a name or a member`);
      }
    }
    this.#enums.push(alternative);
  }

  #refuse(reason: string): Error {
    return shapeError(this.#path, `either cannot tell its branches apart: ${reason}.`);
  }
}

type Class = abstract new (...args: never[]) => unknown;

function isClass(each: Alternative): each is Alternative & { node: NodeOf<"schema"> & { schema: Class } } {
  const { node } = each;
  // An arktype schema is a function too. Only a class has a `prototype` that cannot be replaced.
  return node.kind === "schema" && Object.getOwnPropertyDescriptor(node.schema, "prototype")?.writable === false;
}
