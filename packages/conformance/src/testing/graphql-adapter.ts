import { type AnyEnum, EnumError, type Value } from "@enumkit/core";
import { defineCodec, messageOf, printable } from "@enumkit/core/adapter";
import { graphqlEnum } from "@enumkit/graphql";

export const isGraphqlName = (name: string) => /^(?!__|(true|false|null)$)[A-Za-z_]\w*$/.test(name);

/** graphql words its own errors, which have no code. */
function withCode<T>(code: string, convert: () => T): T {
  try {
    return convert();
  } catch (cause) {
    throw new EnumError(code, printable(messageOf(cause), 1000), { cause });
  }
}

export function graphqlAdapter(e: AnyEnum) {
  const type = graphqlEnum(e);
  return defineCodec({
    encode: (member: Value) => withCode("not_a_member", () => type.serialize(member)),
    decode: (wire: unknown) => withCode("invalid_value", () => type.parseValue(wire)),
  });
}
