import type { Stored } from "../../dialects/sql-dialect.js";

/** An array of any number of dimensions. */
export type Elements = readonly (Stored | null | Elements)[];

/** An element that `follow` sends to null is left out. */
export function mapElements(elements: Elements, follow: (value: Stored) => Stored | null): Elements {
  return elements.flatMap((element): Elements => {
    if (element === null) return [null];
    if (typeof element === "object") return [mapElements(element, follow)];
    const value = follow(element);
    return value === null ? [] : [value];
  });
}
