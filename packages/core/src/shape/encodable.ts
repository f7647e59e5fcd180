import type { AnyEnum } from "../model/enum.js";
import type { StandardSchema } from "../model/standard-schema.js";
import type {
  EitherShape,
  EnumRecord,
  Flatten,
  Infer,
  LazyShape,
  NullableShape,
  OptionalField,
  OptionalShape,
  RecordShape,
  RenamedShape,
  RestShape,
  Shape,
  TaggedShape,
  TagOf,
  TargetOf,
  WrapperShape,
} from "./shape.js";

/**
 * What can be written with a shape, or be its fallback: as `Infer`, but lists may be readonly, and a field that has a
 * fallback may be left out.
 */
export type Encodable<S> = Shape extends S
  ? unknown
  : S extends AnyEnum | StandardSchema | StringConstructor | NumberConstructor | BooleanConstructor
    ? Infer<S>
    : S extends WrapperShape
      ? EncodableWrapper<S>
      : S extends readonly (infer Item)[]
        ? readonly Encodable<Item>[]
        : EncodableObject<S>;

type EncodableWrapper<S extends WrapperShape> = S extends OptionalShape
  ? Encodable<S["of"]> | undefined
  : S extends NullableShape
    ? Encodable<S["of"]> | null
    : S extends RenamedShape
      ? Encodable<S["of"]>
      : S extends RecordShape<infer Key, infer Item>
        ? Key extends AnyEnum
          ? EnumRecord<Key, Encodable<Item>>
          : { readonly [key: string]: Encodable<Item> }
        : S extends EitherShape
          ? Encodable<S["of"][number]>
          : S extends LazyShape
            ? Encodable<TargetOf<S>>
            : S extends RestShape
              ? EncodableRest<S["fields"], S["of"]>
              : S extends TaggedShape
                ? { [Name in keyof S["of"]]: EncodableBranch<S, Name> }[keyof S["of"]]
                : Infer<S>;

/** An index signature also covers the named fields, so it must allow their types. */
type EncodableRest<Named, Rest> = EncodableObject<Named> & {
  readonly [key: string]: Encodable<Rest> | Encodable<Named[keyof Named]>;
};

type EncodableBranch<S extends TaggedShape, Name extends keyof S["of"]> = {
  readonly [Key in S["key"]]: TagOf<S, Name>;
} & (S["of"][Name] extends RestShape<infer Named, infer Rest>
  ? EncodableRest<Named & Record<S["key"], StringConstructor>, Rest>
  : Encodable<S["of"][Name]>);

type OmissibleField<S> = OptionalField<S, never>;

type EncodableObject<S> = Flatten<
  { [Field in keyof S as Exclude<Field, OmissibleField<S>>]: Encodable<S[Field]> } & {
    [Field in OmissibleField<S>]?: Encodable<S[Field]>;
  }
>;
