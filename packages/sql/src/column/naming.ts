/** How the database type spells names: as the database does, or as under `CamelCasePlugin`. */
export type Naming = "database" | "camel";

/** A name of the database as the database type has it. */
export type Spelt<Name, Names> = Names extends "camel" ? CamelCase<Name & string> : Name;

/** The reverse. */
export type Stored<Name, Names> = Names extends "camel" ? SnakeCase<Name & string> : Name;

/** As `CamelCasePlugin` does it: `userID` is `user_id`. */
type SnakeCase<
  Name extends string,
  Done extends string = "",
  AfterCapital = true,
> = Name extends `${infer Letter}${infer Rest}`
  ? Letter extends Lowercase<Letter>
    ? SnakeCase<Rest, `${Done}${Letter}`, false>
    : SnakeCase<Rest, `${Done}${AfterCapital extends true ? "" : "_"}${Lowercase<Letter>}`, true>
  : Done;

/** As `CamelCasePlugin` does it, which keeps an underscore at the start. */
type CamelCase<Name extends string> = Name extends `_${string}` ? `_${Joined<Name>}` : Joined<Name>;
type Joined<Name extends string> = Name extends `${infer Word}_${infer Rest}`
  ? `${Word}${Capitalize<Joined<Rest>>}`
  : Name;
