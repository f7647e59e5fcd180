import { defineEnum } from "@enumkit/core";
import {
  CamelCasePlugin,
  type Dialect,
  DummyDriver,
  expressionBuilder,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  sql,
} from "kysely";
import { describe, expect, test } from "vitest";
import { enumColumn, withEnums } from "../index.js";
import type { Untyped } from "../testing/fleet.js";

const Size = defineEnum("Size", [
  { name: "small", code: 3, aliases: ["tiny"] },
  { name: "large", code: 7 },
]);
const size = enumColumn(Size, { storage: "integer" });
const aliased = enumColumn(Size, { storage: "text", storedAliases: ["tiny"] });

const dialect: Dialect = {
  createAdapter: () => new PostgresAdapter(),
  createDriver: () => new DummyDriver(),
  createIntrospector: (db) => new PostgresIntrospector(db),
  createQueryCompiler: () => new PostgresQueryCompiler(),
};
const plain = new Kysely<Untyped>({ dialect });

describe.each([
  ["without stored aliases", { disk_types: { size } }],
  ["beside stored aliases", { disk_types: { size }, shirts: { size: aliased } }],
])("a mapping %s", (_, mapping) => {
  const db: Untyped = new Kysely({ dialect: withEnums(dialect, mapping) });
  const large = (from: unknown, creator = db) => creator.selectFrom(from).select("id").where("size", "=", Size.Large);

  test.each([
    ["a subquery", () => db.selectFrom("notes").select("id").where("id", "in", large("disk_types"))],
    [
      "a common table expression",
      () =>
        db
          .with("k", () => large("disk_types"))
          .selectFrom("k")
          .selectAll(),
    ],
    ["sql.id", () => large(sql.id("disk_types").as("d"))],
    ["sql.table", () => large(sql.table("disk_types").as("d"))],
    ["raw SQL", () => db.selectNoFrom(sql`exists ${large("disk_types")}`.as("found"))],
    ["a schema", () => large("disk_types", db.withSchema("store"))],
    ["CamelCasePlugin", () => large("diskTypes", db.withPlugin(new CamelCasePlugin()))],
    ["a new table", () => db.schema.createTable("large").as(large("disk_types"))],
  ])("finds a table that is named only through %s", (_, build) => {
    expect(build().compile().parameters).toEqual([7]);
  });

  test("leaves alone a query in which only a column or a value is called as a mapped table", () => {
    const note = { kind: "IdentifierNode", name: "disk_types" };
    const query = large("notes").select("disk_types").where("body", "=", note);
    expect(query.compile().parameters).toEqual(["large", note]);
    expect(query.compile().parameters[1]).toBe(note);
  });

  test("encodes one node by each place that it stands in, and leaves the builder as it was", () => {
    const value = expressionBuilder().val(Size.Large);
    const query = db
      .selectFrom("disk_types")
      .select("id")
      .where("size", "=", value)
      .where("label", "=", value)
      .where("size", "in", [Size.Small]);
    const before = structuredClone(query.toOperationNode());
    expect(query.compile().parameters).toEqual([7, "large", 3]);
    expect(query.compile().parameters).toEqual([7, "large", 3]);
    expect(query.compile().query).toEqual(before);
  });

  test("does not take a copied root, or another mapping's, for one that it has translated", async () => {
    const encoded = large("disk_types").compile();
    const unencoded = large("disk_types", plain).compile();
    const other = new Kysely({ dialect: withEnums(dialect, { notes: { size } }) });
    const copied = { ...unencoded, query: { ...encoded.query } };
    for (const compiled of [copied, large("disk_types", other).compile()]) {
      await expect(db.executeQuery(compiled)).rejects.toMatchObject({ code: "unresolved_query" });
    }
  });
});
