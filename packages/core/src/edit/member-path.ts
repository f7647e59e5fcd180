import type { Path } from "../errors/issue.js";
import type { AnyEnum, MemberOf } from "../model/enum.js";
import type { StandardSchema } from "../model/standard-schema.js";
import type {
  AnythingShape,
  CodeShape,
  EitherShape,
  LazyShape,
  NameOrCodeShape,
  NullableShape,
  OptionalShape,
  RecordShape,
  RenamedShape,
  RestShape,
  SetShape,
  Shape,
  TaggedShape,
  TargetOf,
} from "../shape/shape.js";

type OtherLeaf = StandardSchema | StringConstructor | NumberConstructor | BooleanConstructor | AnythingShape;

/**
 * The paths that lead to an enum in a shape.
 * @example MemberPath<typeof Compose> // readonly ["services", string, "restart"]
 */
export type MemberPath<S> = Shape extends S
  ? Path
  : Steps<S, false> extends infer Found extends Path
    ? Readonly<Found>
    : never;

/** Inside a `lazy`, the next one takes any steps, so that the union ends. `MemberAt` still follows them. */
type Steps<S, InLazy> = S extends AnyEnum | CodeShape | NameOrCodeShape
  ? []
  : S extends OtherLeaf
    ? never
    : S extends OptionalShape | NullableShape | RenamedShape
      ? Steps<S["of"], InLazy>
      : S extends EitherShape
        ? Steps<S["of"][number], InLazy>
        : S extends LazyShape
          ? InLazy extends true
            ? [...Path]
            : Steps<TargetOf<S>, true>
          : StepsInto<S, InLazy>;

type Before<Step, Rest> = Rest extends readonly unknown[] ? [Step, ...Rest] : never;

type StepsInto<S, InLazy> = S extends RecordShape
  ? Before<S["key"] extends AnyEnum ? MemberOf<S["key"]> : string, Steps<S["of"], InLazy>>
  : S extends SetShape
    ? [number]
    : S extends TaggedShape
      ? [S["key"]] | Steps<S["of"][keyof S["of"]], InLazy>
      : S extends RestShape
        ? Steps<S["fields"], InLazy> | Before<string, Steps<S["of"], InLazy>>
        : S extends readonly (infer Item)[]
          ? Before<number, Steps<Item, InLazy>>
          : { [Field in keyof S]: Before<Field, Steps<S[Field], InLazy>> }[keyof S];

/** What `set` takes at a path: a member of the enum there, or `null` if the enum is `nullable`. */
export type MemberAt<S, P> = Shape extends S
  ? unknown
  : S extends AnyEnum
    ? P extends readonly []
      ? MemberOf<S>
      : never
    : S extends OptionalShape | CodeShape | NameOrCodeShape | RenamedShape
      ? MemberAt<S["of"], P>
      : S extends NullableShape
        ? MemberAt<S["of"], P> | (P extends readonly [] ? null : never)
        : S extends EitherShape
          ? MemberAt<S["of"][number], P>
          : S extends LazyShape
            ? MemberAt<TargetOf<S>, P>
            : P extends readonly [infer Step, ...infer Rest]
              ? MemberAt<Child<S, Step>, Rest>
              : never;

type Child<S, Step> = S extends OtherLeaf
  ? never
  : S extends RecordShape
    ? Step extends number
      ? S["key"] extends AnyEnum
        ? S["of"]
        : never
      : S["of"]
    : S extends SetShape
      ? S["of"]
      : S extends TaggedShape
        ? Step extends S["key"]
          ? S["enum"]
          : Child<S["of"][keyof S["of"]], Step>
        : S extends RestShape
          ? Step extends keyof S["fields"]
            ? S["fields"][Step]
            : S["of"]
          : S extends readonly (infer Item)[]
            ? Step extends number
              ? Item
              : never
            : S[Step & keyof S];
