import type { Path } from "@enumkit/core";
import type { DataDocument, Fields } from "../data/data-document.js";

/** A value and where it stands. The path is a chain, as nearly all of them are never asked for. */
export interface Node<T = unknown> {
  readonly value: T;
  readonly document: DataDocument;
  readonly parent?: Node;
  readonly step?: string | number;
}

export function childOf(parent: Node, step: string | number): Node {
  const holder = parent.value as Fields | undefined;
  const has = typeof holder === "object" && holder !== null && Object.hasOwn(holder, step);
  return { value: has ? holder[step] : undefined, document: parent.document, parent, step };
}

export function itemsOf(list: Node): Node[] {
  return Array.isArray(list.value) ? list.value.map((_, index) => childOf(list, index)) : [];
}

export function pathOf({ parent, step }: Node): Path {
  return parent && step !== undefined ? [...pathOf(parent), step] : [];
}

/** One step of the way to a schema, as far as it can be part of a name. */
export interface Trail {
  readonly word: string;
  /** It is used only to tell two enums apart: a status code, the title of a variant. */
  readonly isQualifier?: boolean;
  /** The word is only a position in a list, which may change. */
  readonly isPosition?: boolean;
  /** The word names a definition that others can refer to: a schema, or another kind of component. */
  readonly defines?: "schema" | "component";
  readonly before?: Trail;
}

export function named(before: Trail | undefined, word: string): Trail {
  return { word, before };
}

export function qualified(before: Trail | undefined, word: string): Trail {
  return { word, before, isQualifier: true };
}

/** A place as words with dots between them, such as `Invoice.status`. */
export function idOf({ word, isPosition, before }: Trail): string {
  return [before && idOf(before), !isPosition && word].filter(Boolean).join(".");
}

/** A schema that may list values. */
export interface Site {
  readonly node: Node<Fields>;
  readonly trail: Trail;
  /** The parameter or header that the schema belongs to, which often has its description. */
  readonly owner?: Fields;
}

export function textOf(value: unknown): string | undefined {
  return typeof value === "string" && value.trim() ? value : undefined;
}
