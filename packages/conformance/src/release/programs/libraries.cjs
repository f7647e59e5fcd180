/** Takes one enum through the adapters that stand on another library. `load` is the way to get a package. */
module.exports = async function libraries(load) {
  const { byCode, fromEnum } = await load("@enumkit/core");
  const { attribute, xmlCodec } = await load("@enumkit/xml");
  const { bsonCodec, bsonValue } = await load("@enumkit/bson");
  const { ObjectId } = await load("bson");
  const { zodEnum } = await load("@enumkit/zod");
  const { zodEnum: miniEnum } = await load("@enumkit/zod/mini");
  const z = await load("zod");
  const { graphqlEnum } = await load("@enumkit/graphql");
  const { GraphQLObjectType, GraphQLSchema, graphql } = await load("graphql");
  const { enumColumn } = await load("@enumkit/drizzle/pg");
  const { eq } = await load("drizzle-orm");
  const { getTableConfig, pgTable, QueryBuilder } = await load("drizzle-orm/pg-core");

  const Restart = fromEnum("Restart", { No: 0, Always: 5 }, { case: "lower" });
  const xml = xmlCodec({ on: attribute(Restart), off: [Restart] }, { root: "r" });
  const bson = bsonCodec({ _id: bsonValue(ObjectId), on: byCode(Restart) });
  const stored = bson.decode(bson.encode({ _id: new ObjectId("a".repeat(24)), on: Restart.Always }));
  const zod = z.object({ on: zodEnum(Restart), off: miniEnum(Restart) });
  const fields = { on: { type: graphqlEnum(Restart), resolve: () => Restart.Always } };
  const schema = new GraphQLSchema({ query: new GraphQLObjectType({ name: "Query", fields }) });
  const services = pgTable("services", { on: enumColumn(Restart)("on") });
  return [
    xml.encode(xml.decode('<r on="ALWAYS"><off>no</off></r>')),
    [String(stored._id), stored.on],
    zod.parse({ on: "always", off: "no" }),
    z.toJSONSchema(zod).properties.on.enum,
    (await graphql({ schema, source: "{ on }" })).data.on,
    new QueryBuilder().select().from(services).where(eq(services.on, Restart.Always)).toSQL().params,
    getTableConfig(services).checks.map(({ name }) => name),
  ];
};
