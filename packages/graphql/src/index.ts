// So that a declaration file can name the result of `graphqlEnum` wherever graphql is installed.
export type { GraphQLEnumType } from "graphql";
export type { GraphqlEnumOptions } from "./enum-config.js";
export { graphqlEnum } from "./graphql-enum.js";
export { graphqlEnumResolvers, graphqlEnumSdl } from "./schema-first.js";
