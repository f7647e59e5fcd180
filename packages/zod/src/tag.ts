import type { Brand } from "@enumkit/core";

/** A member as a unit type, which the compiler narrows a union by. A member of `defineEnum` loses its brand. */
export type Tag<Member> =
  Member extends Brand<infer Name> ? (Member extends Brand<Name> & (infer Text extends string) ? Text : never) : Member;
