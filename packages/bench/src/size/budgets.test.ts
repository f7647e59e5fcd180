import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { bundle, bundleSize } from "./bundle-size.js";
import { firstPrograms, PROGRAMS } from "./programs.js";

const PEERS = ["bson", "drizzle-orm", "graphql", "kysely", "zod"];
const GENERATES = /\b(Function|eval)\(/;
const PACKAGES = new URL("../../../", import.meta.url);

/** Every entry of every published package, as "core" or "core/node". */
const ENTRIES = readdirSync(PACKAGES).flatMap((name) => {
  const manifest = JSON.parse(readFileSync(new URL(`${name}/package.json`, PACKAGES), "utf8"));
  const paths = manifest.private ? [] : Object.keys(manifest.exports);
  return paths.filter((path) => !path.endsWith(".json")).map((path) => name + path.slice(1));
});

const bundleOf = (entry: string, exported: string) =>
  bundle(`export { ${exported} } from "@enumkit/${entry}"`, [...PEERS, "node:*"]);

/** The most that importing one name alone may add to a bundle, in gzipped bytes. It counts js-yaml and saxes, but no peer. */
const BUDGETS: Record<string, Record<string, number>> = {
  core: {
    DecodeError: 300,
    EnumError: 300,
    anything: 500,
    atLeast: 850,
    byCode: 900,
    changeCase: 900,
    checkLimit: 600,
    choices: 1100,
    codeCodec: 1600,
    compare: 750,
    decodeError: 900,
    decodeText: 1800,
    defineCodec: 1150,
    defineEnum: 2600,
    describeIssues: 650,
    either: 3300,
    enumInfo: 650,
    enumMap: 1150,
    enumSet: 1200,
    exclude: 2300,
    extend: 2800,
    findCause: 200,
    formatError: 2400,
    formatPath: 450,
    fromEnum: 3100,
    hasCause: 250,
    indexOf: 850,
    isBytes: 150,
    isEnum: 150,
    isKnown: 250,
    isTag: 150,
    keyOf: 200,
    lazy: 1300,
    lookup: 850,
    match: 900,
    matchOn: 900,
    messageOf: 400,
    nameCodec: 2300,
    nameOrCode: 2500,
    nameReader: 1100,
    next: 850,
    nullable: 150,
    open: 2450,
    optional: 150,
    positionsIn: 300,
    previous: 850,
    printable: 250,
    quote: 350,
    record: 150,
    renamed: 1650,
    setOf: 1200,
    shapeWalker: 7200,
    subset: 2300,
    suggest: 300,
    tagged: 2450,
    toJsonSchema: 7500,
    toObject: 750,
    withCase: 2950,
    withRest: 3750,
  },
  json: { ResponseError: 900, decodeResponse: 2400, jsonCodec: 12_000, jsonLinesCodec: 13_300, jsoncCodec: 19_000 },
  text: { readFields: 8600, textCodec: 8900 },
  binary: { binaryCodec: 3200, flagsCodec: 2550, packedCodec: 5300 },
  yaml: { YamlTag: 300, yamlCodec: 34_000 },
  sql: {
    addEnumColumn: 6800,
    checkEnums: 15_000,
    createEnumType: 5600,
    dropEnumType: 1900,
    enumColumn: 4600,
    enumOrder: 1200,
    hasAll: 1000,
    hasAny: 1200,
    isEnumColumn: 150,
    jsonColumn: 8500,
    migrateEnum: 38_000,
    planEnumMigration: 38_000,
    readEnums: 18_500,
    setColumn: 9200,
    withEnums: 20_000,
  },
  xml: { attribute: 350, chardata: 350, xmlCodec: 22_200 },
  bson: { bsonCodec: 9400, bsonValue: 1050, documentCodec: 8400 },
  "drizzle/mysql": { enumColumn: 4650 },
  "drizzle/pg": { enumColumn: 7900 },
  "drizzle/sqlite": { enumColumn: 4200 },
  graphql: { graphqlEnum: 1650, graphqlEnumResolvers: 1650, graphqlEnumSdl: 1700 },
  zod: { zodEnum: 2900, zodTag: 3900 },
  "zod/mini": { zodEnum: 2900, zodTag: 3900 },
};

/**
 * The imports that miss their budget, each with the size that it has. The budget stays as the goal. An entry has to
 * go once its import is within budget again.
 */
const MISSED: Record<string, number> = {
  // These hold the search for a suggestion, with its tables. A program that declares an enum has it already.
  either: 3350,
  exclude: 2450,
  extend: 2950,
  fromEnum: 3250,
  nameOrCode: 2600,
  open: 2550,
  subset: 2400,
  suggest: 420,
  withCase: 3020,
  zodTag: 4000,
  // A kind of shape carries its own reading, writing and JSON Schema. `record` also holds that search.
  nullable: 400,
  optional: 2150,
  record: 3250,
  setOf: 1450,
  // Character sets.
  decodeResponse: 2600,
  // `update`, tags and variables.
  yamlCodec: 43_000,
  // Columns of sets, of documents and with no CHECK. `storedAliases` is an option, so no bundler can drop the rewriting of queries for it.
  withEnums: 24_100,
  // `unmapped`, which reads the whole catalog and follows views.
  checkEnums: 23_400,
  // The review of policies, views, indexes and CHECKs; storage moves, sets and domains; online runs.
  migrateEnum: 65_500,
  planEnumMigration: 64_500,
};

test("a program with defineEnum and parse is at most 2,600 bytes", () => {
  expect(bundleSize(PROGRAMS.enumkit)).toBeLessThanOrEqual(2600);
});

test("the README's first program misses 10,000 bytes, and grows no more", () => {
  const size = bundleSize(firstPrograms().enumkit);
  expect(size).toBeGreaterThan(10_000);
  expect(size).toBeLessThanOrEqual(11_750);
});

test("every library has budgets", () => {
  const packageOf = (entry: string) => entry.split("/")[0];
  const libraries = new Set(ENTRIES.map(packageOf).filter((name) => name !== "cli"));
  expect(new Set(Object.keys(BUDGETS).map(packageOf))).toEqual(libraries);
});

/** The codecs of documents, and the walker that they are built on. */
const GENERATING: Record<string, string[]> = {
  bson: ["bsonCodec", "documentCodec"],
  core: ["shapeWalker"],
  "core/adapter": ["shapeWalker"],
  json: ["jsonCodec", "jsonLinesCodec", "jsoncCodec"],
  sql: ["jsonColumn"],
  xml: ["xmlCodec"],
  yaml: ["yamlCodec"],
};

test.each(ENTRIES.filter((name) => name !== "cli"))(
  "in %s, only a codec of documents brings generated code",
  async (entry) => {
    const generating = GENERATING[entry] ?? [];
    const others = Object.keys(await import(`@enumkit/${entry}`)).filter((name) => !generating.includes(name));
    expect(bundleOf(entry, others.join())).not.toMatch(GENERATES);
    for (const exported of generating) expect(bundleOf(entry, exported)).toMatch(GENERATES);
  },
);

test("the command generates no code to run, beyond that of the codecs that it uses", () => {
  const dist = new URL("cli/dist/", PACKAGES);
  const modules = readdirSync(dist, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".js"));
  expect(modules).toContain("index.js");
  expect(modules.filter((name) => GENERATES.test(readFileSync(new URL(name, dist), "utf8")))).toEqual([]);
});

test("core leaves nothing behind in a bundle that uses none of it", () => {
  expect(bundleOf("core", "isBytes")).toMatch(/^function \w+\(\w+\)\{return [^;{}]*\}export\{\w+ as isBytes\};\s*$/);
});

test("a codec brings only the kinds of shape that the program imports", () => {
  const codec = 'export { jsonCodec } from "@enumkit/json";';
  const marks = {
    optional: "its default does not fit",
    record: "a record's key is",
    setOf: "an enumSet",
    either: "cannot tell its branches",
    tagged: "is not a key of",
    lazy: "it has no end",
    renamed: "only for a field",
    withRest: "an object of fields first",
  };
  for (const [kind, mark] of Object.entries(marks)) {
    expect(bundle(codec)).not.toContain(mark);
    expect(bundle(`${codec} export { ${kind} } from "@enumkit/core"`)).toContain(mark);
  }
});

describe.each(Object.entries(BUDGETS))("@enumkit/%s", (name, budgets) => {
  test("has a budget for every export", async () => {
    expect(Object.keys(await import(`@enumkit/${name}`)).sort()).toEqual(Object.keys(budgets).sort());
  });

  const sizeOf = (exported: string) => bundleSize(`export { ${exported} } from "@enumkit/${name}"`, PEERS);
  const entries = Object.entries(budgets);

  test.each(entries.filter(([exported]) => !MISSED[exported]))("%s is at most %i bytes", (exported, budget) => {
    expect(sizeOf(exported)).toBeLessThanOrEqual(budget);
  });

  test.each(entries.filter(([exported]) => MISSED[exported]))(
    "%s misses %i bytes, and grows no more",
    (exported, budget) => {
      expect(sizeOf(exported)).toBeGreaterThan(budget);
      expect(sizeOf(exported)).toBeLessThanOrEqual(MISSED[exported]!);
    },
  );
});
