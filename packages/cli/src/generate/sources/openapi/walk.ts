import { basename } from "node:path";
import { type Fields, isFields } from "../data/data-document.js";
import type { References } from "./references.js";
import { childOf, type Node, type Site, type Trail, textOf } from "./site.js";

/** Looks for enums in one kind of object: a schema, a parameter, a response. */
export type Visitor = (walk: Walk, node: Node<Fields>, trail: Trail, owner?: Fields) => void;

interface Referrer {
  readonly node: Node<Fields>;
  readonly visitor: Visitor;
  readonly trail: Trail;
}

/** Visits each object once. References wait until the end, so that a schema is named where it is defined. */
export class Walk {
  readonly sites: Site[] = [];
  /** The schemas that are a `$ref`. */
  readonly referringSites: Site[] = [];
  readonly #seen = new Set<unknown>();
  #referrers: Referrer[] = [];

  visit(visitor: Visitor, node: Node, trail: Trail, owner?: Fields): void {
    if (!isFields(node.value) || this.#seen.has(node.value)) return;
    this.#seen.add(node.value);
    const found = node as Node<Fields>;
    if (typeof node.value.$ref === "string") this.#referrers.push({ node: found, visitor, trail });
    visitor(this, found, trail, owner);
  }

  /** Visits each value of a map, which may itself be a reference. */
  visitEach(visitor: Visitor, map: Node, trailOf: (key: string) => Trail | undefined): void {
    if (map.value === undefined) return;
    const each: Visitor = (walk, node) => {
      for (const key of Object.keys(node.value)) {
        const trail = trailOf(key);
        if (trail) walk.visit(visitor, childOf(node, key), trail);
      }
    };
    this.visit(each, map, { word: "" });
  }

  /** Visits what the references lead to, and what theirs lead to. */
  async followReferences(references: References): Promise<void> {
    while (this.#referrers.length) {
      // A definition that only points elsewhere gives its name to what it finds there, so those go first.
      const referrers = this.#referrers.sort((a, b) => Number(!a.trail.defines) - Number(!b.trail.defines));
      this.#referrers = [];
      for (const { node, visitor, trail } of referrers) {
        if (!references.knows(node)) await references.lookUp(node);
        const target = references.targetOf(node);
        if (!target || this.#seen.has(target.value)) continue;
        this.visit(visitor, target, trail.defines ? trail : ownTrail(target));
      }
    }
  }
}

/** What stands alone, outside the places that name things, is named by its key, else by its title or its file. */
export function ownTrail({ value, step, document }: Node): Trail {
  const title = isFields(value) ? textOf(value.title) : undefined;
  const stem = basename(document.file).replace(/(?:\.schema)?\.\w+$/i, "");
  return { word: typeof step === "string" ? step : title && title.length <= 60 ? title : stem, defines: "schema" };
}
