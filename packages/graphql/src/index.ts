export type { GraphqlEnumOptions } from "./enum-config.js";
export { graphqlEnum } from "./graphql-enum.js";
export { graphqlEnumResolvers, graphqlEnumSdl } from "./schema-first.js";
