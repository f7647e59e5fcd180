import type { AnyEnum } from "@enumkit/core";
import { GraphQLEnumType } from "graphql";
import { enumConfig, type GraphqlEnumOptions } from "./enum-config.js";

/** A schema refuses two types of one name, so equal calls must give the same object. */
const made = /* @__PURE__ */ new WeakMap<AnyEnum, Map<string, GraphQLEnumType>>();

/**
 * The GraphQL type of an enum, with its descriptions and deprecations. Resolvers get and return members.
 * The same enum and options give the same type, so it can be called at each field.
 * @example { type: graphqlEnum(Status), resolve: () => Status.Active }
 * @throws EnumError `unsupported_name` for a name that GraphQL forbids, and `open_enum`.
 */
export function graphqlEnum(e: AnyEnum, options: GraphqlEnumOptions = {}): GraphQLEnumType {
  const config = enumConfig(e, options);
  const key = JSON.stringify([config.name, config.description, options.aliases ?? true]);
  const types = made.get(e) ?? new Map<string, GraphQLEnumType>();
  const type = types.get(key) ?? new GraphQLEnumType(config);
  made.set(e, types.set(key, type));
  return type;
}
