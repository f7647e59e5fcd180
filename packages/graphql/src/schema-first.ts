import type { AnyEnum, MemberOf } from "@enumkit/core";
import { printType } from "graphql";
import { enumConfig, type GraphqlEnumOptions } from "./enum-config.js";
import { graphqlEnum } from "./graphql-enum.js";

/**
 * The definition of an enum in GraphQL's schema language, for a server's `typeDefs`.
 * @example graphqlEnumSdl(Status) // "enum Status {\n  creating\n  active\n}"
 * @throws EnumError `unsupported_name` for a name that GraphQL forbids, and `open_enum`.
 */
export function graphqlEnumSdl(e: AnyEnum, options: GraphqlEnumOptions = {}): string {
  return printType(graphqlEnum(e, options));
}

/**
 * The entry of a resolver map that makes resolvers get and return members. Give it the options of `graphqlEnumSdl`.
 * @example const resolvers = { Status: graphqlEnumResolvers(Status), Query: { … } };
 * @throws EnumError `unsupported_name` for a name that GraphQL forbids, and `open_enum`.
 */
export function graphqlEnumResolvers<E extends AnyEnum>(
  e: E,
  options: GraphqlEnumOptions = {},
): Record<string, MemberOf<E>> {
  const { values } = enumConfig(e, options);
  return Object.fromEntries(Object.entries(values).map(([name, { value }]) => [name, value]));
}
