import type {
  AnyEnum,
  CodeShape,
  MemberOf,
  NullableShape,
  OptionalShape,
  Path,
  RecordShape,
  SetShape,
  Shape,
  StandardSchema,
} from "@enumkit/core";

type OtherLeaf = StandardSchema | StringConstructor | NumberConstructor | BooleanConstructor;

/**
 * The paths that lead to an enum in a shape.
 * @example YamlPath<typeof Compose> // readonly ["services", string, "restart"]
 */
export type YamlPath<S> = Shape extends S ? Path : Readonly<Steps<S>>;

type Steps<S> = S extends AnyEnum | CodeShape
  ? []
  : S extends OtherLeaf
    ? never
    : S extends OptionalShape | NullableShape
      ? Steps<S["of"]>
      : S extends RecordShape
        ? [key: S["key"] extends AnyEnum ? MemberOf<S["key"]> : string, ...rest: Steps<S["of"]>]
        : S extends SetShape
          ? [index: number]
          : S extends readonly (infer Item)[]
            ? [index: number, ...rest: Steps<Item>]
            : { [Field in keyof S]: [field: Field, ...rest: Steps<S[Field]>] }[keyof S];

/** What `set` takes at a path: a member of the enum there, or `null` if the enum is `nullable`. */
export type MemberAt<S, P> = Shape extends S
  ? unknown
  : S extends AnyEnum
    ? MemberOf<S>
    : S extends OptionalShape | CodeShape | SetShape
      ? MemberAt<S["of"], P>
      : S extends NullableShape
        ? MemberAt<S["of"], P> | (P extends readonly [] ? null : never)
        : P extends readonly [infer Step, ...infer Rest]
          ? MemberAt<Child<S, Step>, Rest>
          : never;

type Child<S, Step> = S extends RecordShape ? S["of"] : S extends readonly (infer Item)[] ? Item : S[Step & keyof S];
