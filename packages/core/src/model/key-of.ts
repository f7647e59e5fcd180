type Separator = "-" | "_" | " " | "." | "/" | ":";

/** A word in capitals is a shout, not an acronym: `READY` gives `Ready`, and `inProgress` gives `InProgress`. */
type PascalWord<Word extends string> = Capitalize<Word extends Uppercase<Word> ? Lowercase<Word> : Word>;

type PascalWords<
  Rest extends string,
  Word extends string = "",
  Done extends string = "",
> = Rest extends `${string}${Separator}${string}`
  ? Rest extends `${infer First}${infer Tail}`
    ? First extends Separator
      ? PascalWords<Tail, "", `${Done}${PascalWord<Word>}`>
      : PascalWords<Tail, `${Word}${First}`, Done>
    : never
  : `${Done}${PascalWord<`${Word}${Rest}`>}`;

/** The constant that a name gets: its PascalCase, or the name itself when no letter of it has a case (`+1`, `1.10`). */
export type KeyOf<Name extends string> = string extends Name
  ? string
  : Uppercase<Name> extends Lowercase<Name>
    ? Name
    : PascalWords<Name>;

/**
 * The constant that `defineEnum` gives a name.
 * @example keyOf("v2-ssl-cn") // "V2SslCn"
 */
export function keyOf(name: string): string {
  return name.toUpperCase() === name.toLowerCase()
    ? name
    : name
        .split(/[-_ ./:]/)
        .map(
          (word) => word.charAt(0).toUpperCase() + (word === word.toUpperCase() ? word.toLowerCase() : word).slice(1),
        )
        .join("");
}
