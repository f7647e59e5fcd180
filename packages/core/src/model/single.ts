import type { Unbranded } from "./define-enum.js";
import type { Value } from "./entry.js";

/** Whether `M` is any string or any number, as for an enum whose list is only known at run time. */
export type IsWide<M> = `${number}` extends `${Unbranded<M> & Value}` ? true : false;

/** `M` if it is one member. For a union or a wide type, which a value is only one of, it is `never`. */
export type Single<M, Whole = M> = M extends unknown ? ([Whole, IsWide<M>] extends [M, false] ? M : never) : never;
