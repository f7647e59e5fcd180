import type { Covered, KeysOf } from "../functions/branches.js";
import type { EnumSet } from "../functions/enum-set.js";
import type { Brand, PlainValue } from "../model/define-enum.js";
import type { Value } from "../model/entry.js";
import type { AnyEnum, EntryOf, MemberOf } from "../model/enum.js";
import type { StandardSchema } from "../model/standard-schema.js";
import type { ShapeReader } from "./kind.js";
import type { Fields } from "./plain-data.js";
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
  | FieldShapes;

/** The shapes of an object's named fields. */
export type FieldShapes = { readonly [field: string]: Shape };

/** The shapes that are not written as literals. */
export type WrapperShape =
  | OptionalShape
  | NullableShape
  | RecordShape
  | SetShape
  | CodeShape
  | NameOrCodeShape
  | EitherShape
  | TaggedShape
  | RestShape
  | RenamedShape
  | LazyShape
  | AnythingShape;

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

export interface EitherShape<Branches extends readonly unknown[] = readonly unknown[]> extends Wrapper {
  readonly "~shape": "either";
  readonly of: Branches;
}

export interface TaggedShape<Key extends string = string, E extends AnyEnum = AnyEnum, Branches = unknown>
  extends Wrapper {
  readonly "~shape": "tagged";
  readonly key: Key;
  readonly enum: E;
  readonly of: Branches;
}

export interface RestShape<Named = unknown, Rest = unknown> extends Wrapper {
  readonly "~shape": "rest";
  readonly fields: Named;
  readonly of: Rest;
}

export interface RenamedShape<S = unknown> extends Wrapper {
  readonly "~shape": "renamed";
  readonly key: string;
  readonly of: S;
  /** Reads the object that has this field. */
  readonly "~readParent": (fields: Fields, reader: ShapeReader, readWire: (fields: Fields) => ShapeNode) => ShapeNode;
}

export interface LazyShape<Getter extends () => void = () => void> extends Wrapper {
  readonly "~shape": "lazy";
  readonly get: Getter;
}

export interface AnythingShape extends Wrapper {
  readonly "~shape": "anything";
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
        : { [key: string]: Infer<Item> }
      : S extends SetShape
        ? EnumSet<MemberOf<S["of"]>>
        : S extends CodeShape | NameOrCodeShape | RenamedShape
          ? Infer<S["of"]> | UnknownCode<S>
          : S extends EitherShape
            ? Infer<S["of"][number]>
            : S extends LazyShape
              ? Infer<TargetOf<S>>
              : S extends RestShape
                ? InferObject<S["fields"]> & { [key: string]: Infer<S["of"]> }
                : S extends TaggedShape
                  ? { [Name in keyof S["of"]]: InferBranch<S, Name> }[keyof S["of"]]
                  : unknown;

/** What an open `nameOrCode` keeps. */
type UnknownCode<S> = S extends NameOrCodeShape<AnyEnum, infer Open> ? (true extends Open ? number : never) : never;

/** The shape that a `lazy` stands for. */
export type TargetOf<S extends LazyShape> = S["get"] extends () => infer Target ? Target : never;

/** A `_` branch that is left with no member is dropped. */
type InferBranch<S extends TaggedShape, Name extends keyof S["of"]> = [TagOf<S, Name>] extends [never]
  ? never
  : { [Key in S["key"]]: Narrowable<TagOf<S, Name>> } & Infer<S["of"][Name]>;

/** To the compiler an unknown name may equal any string, so no comparison would rule the `_` branch out. */
type Narrowable<Tag> = Tag extends { readonly "~unknown": unknown } ? Tag & "(an unknown name)" : Tag;

/**
 * The members that pick a branch. The compiler narrows a union only by unit types, which a branded string is not, so
 * a named branch has its member without the brand.
 */
export type TagOf<S extends TaggedShape, Name> = Name extends "_"
  ? Exclude<MemberOf<S["enum"]>, Covered<EntryOf<S["enum"]>, KeysOf<S["of"]>>>
  : PlainValue<Extract<EntryOf<S["enum"]>, { readonly key: `${Name & (string | number)}` }>>;

/**
 * Whether a field may be `undefined`, or with `Filled` set to `never`, be left out. It looks into no object, so that
 * it ends for a shape that contains itself.
 */
type IsOptional<S, Filled> = Shape extends S
  ? true
  : S extends OptionalShape
    ? [S["hasDefault"]] extends [Filled]
      ? IsOptional<S["of"], Filled>
      : true
    : S extends NullableShape | RenamedShape
      ? IsOptional<S["of"], Filled>
      : S extends EitherShape
        ? IsOptional<S["of"][number], Filled>
        : S extends LazyShape
          ? IsOptional<TargetOf<S>, Filled>
          : S extends StandardSchema | AnythingShape
            ? undefined extends Infer<S>
              ? true
              : false
            : false;

export type OptionalField<S, Filled = true> = {
  [Field in keyof S]: true extends IsOptional<S[Field], Filled> ? Field : never;
}[keyof S];

/** Merges an intersection, so that hover text shows one object. */
export type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

type InferObject<S> = Flatten<
  { -readonly [Field in keyof S as Exclude<Field, OptionalField<S>>]: Infer<S[Field]> } & {
    -readonly [Field in OptionalField<S>]?: Infer<S[Field]>;
  }
>;

/**
 * An object keyed by members, each of them optional. Branded strings cannot name properties, so their enums get
 * an index signature on the brand as well, which lets a member index the object.
 */
export type EnumRecord<E extends AnyEnum, T> = { [Each in EntryOf<E> as PlainValue<Each>]?: T } & {
  [Key in IndexKey<MemberOf<E>>]?: T;
};

type IndexKey<M> =
  M extends Brand<infer Name> ? string & Brand<Name> : M extends { readonly "~unknown": unknown } ? M : never;
