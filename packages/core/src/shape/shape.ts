import type { EnumSet } from "../functions/enum-set.js";
import type { Brand } from "../model/define-enum.js";
import type { Entry, Value } from "../model/entry.js";
import type { AnyEnum, EntryOf, MemberOf } from "../model/enum.js";
import type { StandardSchema } from "../model/standard-schema.js";
import type { ShapeReader } from "./kind.js";
import type { ShapeNode } from "./shape-node.js";

/**
 * Says where the enums sit in a document. It is a plain literal: an object for named fields, `[item]` for a list,
 * and enums, `String`, `Number`, `Boolean` or Standard Schemas as leaves.
 */
export type Shape =
  | StandardSchema
  | StringConstructor
  | NumberConstructor
  | BooleanConstructor
  | WrapperShape
  | readonly Shape[]
  | { readonly [field: string]: Shape };

/** What `optional`, `nullable`, `record`, `setOf`, `byCode` and `nameOrCode` return. */
export type WrapperShape = OptionalShape | NullableShape | RecordShape | SetShape | CodeShape | NameOrCodeShape;

/** A shape that a function makes. It carries its kind, so that a bundle holds only the kinds that it uses. */
interface Wrapper {
  readonly "~read": (shape: never, reader: ShapeReader) => ShapeNode;
}

export interface OptionalShape<S = unknown, HasDefault extends boolean = boolean> extends Wrapper {
  readonly "~shape": "optional";
  readonly of: S;
  readonly hasDefault: HasDefault;
  readonly default: unknown;
}

export interface NullableShape<S = unknown> extends Wrapper {
  readonly "~shape": "nullable";
  readonly of: S;
}

export interface RecordShape<Key = AnyEnum | StringConstructor, S = unknown> extends Wrapper {
  readonly "~shape": "record";
  readonly key: Key;
  readonly of: S;
}

export interface SetShape<E extends AnyEnum = AnyEnum> extends Wrapper {
  readonly "~shape": "set";
  readonly of: E;
  readonly toSet: (members: Iterable<Value>) => EnumSet<Value>;
}

export interface CodeShape<E extends AnyEnum = AnyEnum> extends Wrapper {
  readonly "~shape": "code";
  readonly of: E;
}

export interface NameOrCodeShape<E extends AnyEnum = AnyEnum, Open extends boolean = boolean> extends Wrapper {
  readonly "~shape": "nameOrCode";
  readonly of: E;
  readonly open: Open | undefined;
}

/**
 * The type of the values that a shape describes.
 * @example type LoadBalancer = Infer<typeof LoadBalancer>;
 */
export type Infer<S> = Shape extends S
  ? unknown
  : S extends AnyEnum
    ? MemberOf<S>
    : S extends StandardSchema
      ? NonNullable<S["~standard"]["types"]>["output"]
      : S extends StringConstructor
        ? string
        : S extends NumberConstructor
          ? number
          : S extends BooleanConstructor
            ? boolean
            : S extends WrapperShape
              ? InferWrapper<S>
              : S extends readonly (infer Item)[]
                ? Infer<Item>[]
                : InferObject<S>;

type InferWrapper<S extends WrapperShape> = S extends OptionalShape
  ? Infer<S["of"]> | (S["hasDefault"] extends true ? never : undefined)
  : S extends NullableShape
    ? Infer<S["of"]> | null
    : S extends RecordShape<infer Key, infer Item>
      ? Key extends AnyEnum
        ? EnumRecord<Key, Infer<Item>>
        : Record<string, Infer<Item>>
      : S extends SetShape
        ? EnumSet<MemberOf<S["of"]>>
        : Infer<S["of"]> | UnknownCode<S>;

/** What an open `nameOrCode` keeps. */
type UnknownCode<S> = S extends NameOrCodeShape<AnyEnum, infer Open> ? (true extends Open ? number : never) : never;

type OptionalField<S> = { [Field in keyof S]: undefined extends Infer<S[Field]> ? Field : never }[keyof S];

/** Merges an intersection, so that hover text shows one object. */
type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

type InferObject<S> = Flatten<
  { -readonly [Field in keyof S as Exclude<Field, OptionalField<S>>]: Infer<S[Field]> } & {
    -readonly [Field in OptionalField<S>]?: Infer<S[Field]>;
  }
>;

/**
 * An object keyed by members, each of them optional. Branded strings cannot name properties, so their enums get
 * an index signature on the brand as well, which lets a member index the object.
 */
export type EnumRecord<E extends AnyEnum, T> = { [Each in EntryOf<E> as PropertyName<Each>]?: T } & {
  [Key in IndexKey<MemberOf<E>>]?: T;
};

type PropertyName<E extends Entry> =
  E["value"] extends Brand<infer Name>
    ? E["value"] extends Brand<Name> & (infer Text extends string)
      ? Text
      : never
    : E["value"];

type IndexKey<M> =
  M extends Brand<infer Name> ? string & Brand<Name> : M extends { readonly "~unknown": unknown } ? M : never;
