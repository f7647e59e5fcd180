import { defineEnum, fromEnum, open, subset, withCase } from "@enumkit/core";
import { makeExecutableSchema } from "@graphql-tools/schema";
import { GraphQLList, GraphQLObjectType, GraphQLSchema, GraphQLString, graphql, validateSchema } from "graphql";
import { describe, expect, test } from "vitest";
import { graphqlEnum, graphqlEnumResolvers, graphqlEnumSdl } from "./index.js";

const Pills = fromEnum("Pill", { Placebo: 0, Aspirin: 1, SlowRelease: 2, Opium: 3, Unset: -1 } as const, {
  case: "upper_snake",
  members: {
    Placebo: { description: 'Sugar, or """less"""' },
    Aspirin: { aliases: ["ASA", "acetyl-salicylic"] },
    SlowRelease: { deprecated: true },
    Opium: { deprecated: 'use "ASPIRIN"' },
    Unset: { invalid: true },
  },
});

const resolvers = {
  seen: (_: unknown, args: object) => JSON.stringify(args),
  echo: (_: unknown, { pill }: { pill?: unknown }) => pill,
  all: () => Pills.values,
  broken: () => [-1, "ASPIRIN", 1],
};

function codeFirst(): GraphQLSchema {
  const args = { pill: { type: graphqlEnum(Pills), defaultValue: Pills.Aspirin } };
  const fields = {
    seen: { type: GraphQLString, args, resolve: resolvers.seen },
    echo: { type: graphqlEnum(Pills), args, resolve: resolvers.echo },
    all: { type: new GraphQLList(graphqlEnum(Pills)), resolve: resolvers.all },
    broken: { type: new GraphQLList(graphqlEnum(Pills)), resolve: resolvers.broken },
  };
  return new GraphQLSchema({ query: new GraphQLObjectType({ name: "Query", fields }) });
}

function schemaFirst(): GraphQLSchema {
  const query =
    "type Query { seen(pill: Pill = ASPIRIN): String, echo(pill: Pill = ASPIRIN): Pill, all: [Pill], broken: [Pill] }";
  return makeExecutableSchema({
    typeDefs: [graphqlEnumSdl(Pills), query],
    resolvers: { Pill: graphqlEnumResolvers(Pills), Query: resolvers },
  });
}

describe.each([
  ["code first", codeFirst],
  ["schema first", schemaFirst],
])("%s", (_, build) => {
  const schema = build();
  const run = (source: string, variableValues?: Record<string, unknown>) => graphql({ schema, source, variableValues });

  test("the schema is valid", () => {
    expect(validateSchema(schema)).toEqual([]);
  });

  test("a resolver gets the member from a literal, a variable and a default", async () => {
    const source = "query ($p: Pill) { a: seen(pill: PLACEBO) b: seen(pill: $p) c: seen }";
    expect(await run(source, { p: "SLOW_RELEASE" })).toEqual({
      data: { a: '{"pill":0}', b: '{"pill":2}', c: '{"pill":1}' },
    });
  });

  test("a resolver returns members, and the client gets names", async () => {
    expect(await run("{ all }")).toEqual({ data: { all: ["PLACEBO", "ASPIRIN", "SLOW_RELEASE", "OPIUM"] } });
  });

  test("an alias is read, and the name is written", async () => {
    expect(await run("{ echo(pill: ASA) }")).toEqual({ data: { echo: "ASPIRIN" } });
  });

  test("an invalid member, or a name in place of a member, is a field's error", async () => {
    const { data, errors } = await run("{ broken }");
    expect(data).toEqual({ broken: [null, null, "ASPIRIN"] });
    expect(errors).toHaveLength(2);
  });

  test.each(["ASPRIN", "UNSET", "1", '"ASPIRIN"'])("the argument %s is refused", async (literal) => {
    const { data, errors } = await run(`{ echo(pill: ${literal}) }`);
    expect([data, errors?.length]).toEqual([undefined, 1]);
  });

  test("introspection shows descriptions and deprecation", async () => {
    const source =
      '{ __type(name: "Pill") { enumValues(includeDeprecated: true) { name description deprecationReason } } }';
    const bare = { description: null, deprecationReason: null };
    expect((await run(source)).data?.__type).toEqual({
      enumValues: [
        { ...bare, name: "PLACEBO", description: 'Sugar, or """less"""' },
        { ...bare, name: "ASA", deprecationReason: "Use ASPIRIN." },
        { ...bare, name: "ASPIRIN" },
        { ...bare, name: "SLOW_RELEASE", deprecationReason: "No longer supported" },
        { ...bare, name: "OPIUM", deprecationReason: 'use "ASPIRIN"' },
      ],
    });
  });
});

test("the options name and describe the type, and leave aliases out", () => {
  const Mild = subset(Pills, [Pills.Aspirin, Pills.SlowRelease]);
  const options = { name: "MildPill", description: "No prescription", aliases: false };
  expect(graphqlEnumSdl(Mild, options)).toBe(
    '"""No prescription"""\nenum MildPill {\n  ASPIRIN\n  SLOW_RELEASE @deprecated\n}',
  );
  expect(graphqlEnumResolvers(Mild, options)).toEqual({ ASPIRIN: 1, SLOW_RELEASE: 2 });
  expect(graphqlEnum(Mild, options)).not.toBe(graphqlEnum(Mild));
});

describe.each([graphqlEnum, graphqlEnumSdl, graphqlEnumResolvers])("$name refuses", (setUp) => {
  const refusal = (code: string, text: string) =>
    expect.objectContaining({ code, message: expect.stringContaining(text) });

  test.each(["in-use", "null", "true"])("%j, and names the case that cures it", (name) => {
    const E = defineEnum("E", ["ok", name]);
    expect(() => setUp(E)).toThrow(refusal("unsupported_name", 'withCase(E, "upper_snake")'));
    expect(setUp(withCase(E, "upper_snake"))).toBeDefined();
  });

  test.each(["", "2xl", "été", "+1"])("%j, which takes a function", (name) => {
    expect(() => setUp(defineEnum("E", ["ok", name]))).toThrow(refusal("unsupported_name", "withCase(E, (name) =>"));
  });

  test("a name that introspection reserves", () => {
    expect(() => setUp(defineEnum("E", ["__proto__"]))).toThrow(refusal("unsupported_name", "reserved"));
  });

  test("a type's name with a dot", () => {
    expect(() => setUp(defineEnum("v1.Kind", ["a"]))).toThrow(refusal("unsupported_name", "Set the option name"));
  });

  test("an open enum", () => {
    expect(() => setUp(open(Pills))).toThrow(refusal("open_enum", "open(Pill)"));
  });
});
