/** What an array or a set holds, or else the type itself. */
export type Element<Type> = Type extends string ? Type : Type extends Iterable<infer Item> ? Item : Type;

/** Whether a column's type is made of members, of plain strings that are listed, or of anything else. */
export type KindOf<Type> =
  true extends IsMember<Element<Type>> ? "members" : IsLiteral<Element<Type>> extends true ? "union" : "other";

/** A member of `defineEnum` has a brand. One of a TypeScript enum is not the same type as its bare value. */
type IsMember<Value> = 0 extends 1 & Value
  ? false
  : Value extends { readonly "~enum": string }
    ? true
    : Value extends string | number
      ? IsEnumValue<Value>
      : false;

type IsEnumValue<Value extends string | number> =
  IsUnit<Value> extends false
    ? false
    : Value extends string
      ? `${Value}` extends Value
        ? false
        : true
      : `${Value}` extends `${infer Bare extends number}`
        ? (<T>() => T extends Value ? 1 : 2) extends <T>() => T extends Bare ? 1 : 2
          ? false
          : true
        : false;

type IsLiteral<Value> = [Value] extends [never] ? false : Value extends string ? IsUnit<Value> : false;

/** False for `string`, `number`, a pattern and a branded id. */
type IsUnit<Value extends string | number> = Record<never, never> extends Record<Value, true> ? false : true;
