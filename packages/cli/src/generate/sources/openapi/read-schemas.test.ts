import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { column, generate } from "../../../testing/generated.js";

const json = (value) => JSON.stringify(value, undefined, 1);
const api = (schemas, rest = {}) => ({ "api.json": json({ openapi: "3.1.0", components: { schemas }, ...rest }) });
const namesOf = ({ enums }) => Object.fromEntries(Object.entries(enums).map(([name, e]) => [name, e.names.join(" ")]));
const list = (text) => ({ type: "string", enum: text.split(" ") });
const object = (properties) => ({ type: "object", properties });
const body = (schema) => ({ content: { "application/json": { schema } } });

test("names each enum of an OpenAPI document after its place", async () => {
  const result = await generate(
    api(
      {
        "order-status": list("placed shipped"),
        Pet: object({
          status: { $ref: "#/components/schemas/order-status" },
          tags: { type: "array", items: list("cute big") },
          home: object({ kind: list("flat farm") }),
          limits: { additionalProperties: list("soft hard") },
          enum: list("x y"),
          version: list("only"),
          alive: { enum: [true, false] },
          other: { not: list("bad worse"), example: { enum: ["no", "list"] } },
        }),
      },
      {
        servers: [{ url: "https://{region}.example.com", variables: { region: list("eu us") } }],
        paths: {
          "/pets/{id}": {
            parameters: [{ name: "view", in: "query", schema: list("short full") }],
            get: {
              responses: {
                200: {
                  ...body(object({ mood: list("calm wild") })),
                  headers: { "X-Cache": { schema: list("hit miss") } },
                },
              },
            },
            put: {
              operationId: "updatePet",
              parameters: [{ name: "sort_by", in: "query", schema: list("age name") }],
              requestBody: body(object({ size: list("s m") })),
            },
          },
        },
        webhooks: { born: { post: { requestBody: body(object({ sex: list("f m") })) } } },
      },
    ),
  );
  expect(result.stderr).toBe("");
  expect(namesOf(result)).toEqual({
    OrderStatus: "placed shipped",
    PetTags: "cute big",
    PetHomeKind: "flat farm",
    PetLimitsValue: "soft hard",
    PetEnum: "x y",
    ServerRegion: "eu us",
    PetsByIdView: "short full",
    GetPetsByIdResponseMood: "calm wild",
    GetPetsByIdResponseXCache: "hit miss",
    UpdatePetSortBy: "age name",
    UpdatePetRequestSize: "s m",
    PostBornRequestSex: "f m",
  });
});

test("reads Swagger 2 in YAML, where a bare word or number of a string type is text", async () => {
  const result = await generate({
    "swagger.yml": `swagger: "2.0"
definitions:
  Version: { type: string, enum: [1.10, 1.1, 010, no, true, &v 2.0] }
parameters:
  order: { name: order, in: query, type: string, enum: [asc, desc] }
paths:
  /a:
    post:
      operationId: make
      parameters:
        - { name: fields, in: query, type: array, items: { type: string, enum: [id, name] } }
        - { name: body, in: body, schema: { properties: { kind: { enum: [p, q] } } } }
      responses:
        200: { schema: { properties: { state: { enum: [on, off] } } } }
`,
  });
  expect(namesOf(result)).toEqual({
    Version: "1.10 1.1 010 no true 2.0",
    Order: "asc desc",
    MakeFields: "id name",
    MakeRequestKind: "p q",
    MakeResponseState: "on off",
  });
});

test("reads JSON Schema, named by its title or else its file", async () => {
  const $schema = "https://json-schema.org/draft/2020-12/schema";
  const result = await generate({
    "a.json": json({
      $schema,
      title: "Deploy",
      properties: { restart: list("no always") },
      $defs: { level: list("lo hi") },
    }),
    "log-format.schema.json": json(list("text json")),
  });
  expect(namesOf(result)).toEqual({ DeployRestart: "no always", Level: "lo hi", LogFormat: "text json" });
});

test("merges the repeats of a list under one property name, whatever the order of the document", async () => {
  const schemas = {
    PullRequest: object({ state: list("open closed"), head: object({ state: list("open closed") }) }),
    Issue: object({ state: { enum: ["open", "closed", null] }, door: list("open closed") }),
    Job: object({ state: list("queued done") }),
  };
  const forward = await generate(api(schemas));
  expect(namesOf(forward)).toEqual({ IssueState: "open closed", IssueDoor: "open closed", JobState: "queued done" });
  expect((await generate(api(Object.fromEntries(Object.entries(schemas).reverse())))).files).toEqual(forward.files);
});

test("lets a named schema keep its name, and tells variants apart by their tags", async () => {
  const variant = (tag, sizes) => object({ type: { const: tag }, size: list(sizes) });
  const result = await generate(
    api({
      Pet: { oneOf: [variant("cat", "s m"), variant("dog", "m l")] },
      Team: object({ type: list("a b") }),
      TeamType: list("c d"),
    }),
  );
  expect(namesOf(result)).toEqual({ PetCatSize: "s m", PetDogSize: "m l", TeamType: "c d", TeamTypeField: "a b" });
});

test("reads a oneOf of constants, with their titles, descriptions and references", async () => {
  const { enums, files } = await generate(
    api({
      Plan: {
        description: "What one pays for.",
        deprecated: true,
        default: "f",
        oneOf: [
          { const: "f", title: "Free", description: "No charge." },
          { enum: ["p"], title: "The paid plan", deprecated: true },
          { $ref: "#/components/schemas/Custom~1Plan" },
          { type: "null" },
        ],
      },
      "Custom/Plan": { const: "c" },
      Maybe: { anyOf: [{ $ref: "#/components/schemas/Plan" }, { type: "null" }] },
      Loop: { oneOf: [{ $ref: "#/components/schemas/Loop" }, { const: "x" }] },
    }),
  );
  expect(Object.keys(enums)).toEqual(["Plan"]);
  expect(enums.Plan.entries).toMatchObject([
    { key: "Free", name: "f", description: "No charge.", default: true, explicitCode: false },
    { key: "P", description: "The paid plan", deprecated: true },
    { name: "c" },
  ]);
  expect(files["plan.ts"]).toContain(" * What one pays for.\n *\n * @deprecated\n */\nexport const Plan");
});

test("writes an integer enum by its codes", async () => {
  const { enums, load } = await generate(
    api({
      Level: {
        type: "integer",
        enum: [10, -1, null],
        "x-enum-varnames": ["High", "Off"],
        "x-enum-descriptions": ["Loud.", ""],
      },
      Bits: { enum: [8, -8] },
    }),
    ["--json"],
  );
  expect(enums.Level.entries).toMatchObject([
    { name: "High", code: 10, description: "Loud." },
    { name: "Off", code: -1 },
  ]);
  expect(column(enums.Bits, "code")).toEqual({ _8: 8, Minus8: -8 });
  const { levelJson } = await load("level.json.ts");
  expect([levelJson.encode(enums.Level.High), levelJson.decode("-1")]).toEqual(["10", enums.Level.Off]);
});

test("takes the name, keys and openness from x-ms-enum", async () => {
  const values = [{ value: "Premium_LRS", name: "Premium", description: "Fast." }];
  const sku = { ...list("Standard_LRS Premium_LRS"), "x-ms-enum": { name: "SkuName", modelAsString: true, values } };
  const { enums, load } = await generate(api({ A: object({ sku }), B: object({ tier: sku }) }), ["--json"]);
  expect(Object.keys(enums)).toEqual(["SkuName"]);
  expect(column(enums.SkuName, "description")).toEqual({ StandardLrs: undefined, Premium: "Fast." });
  expect((await load("sku-name.json.ts")).skuNameJson.decode('"Future"')).toBe("Future");
});

test("keeps unknown names in the codec of a list that also allows any string", async () => {
  const { load } = await generate(api({ Model: { anyOf: [{ type: "string" }, list("a b")] } }), ["--json"]);
  expect((await load("model.json.ts")).modelJson.decode('"c"')).toBe("c");
});

test.each([
  [
    '{"enum": ["a", "b",\n"a"]}',
    ["a", "b"],
    'in/e.schema.json:2:1 warning: E lists "a" twice. It is generated once. [duplicate_value]',
  ],
  [
    '{"enum": ["a", 1, "b"]}',
    ["a", "b"],
    "in/e.schema.json:1:16 warning: E lists 1 among strings. It is left out. [unsupported_value]",
  ],
  ['{"enum": [1, 9007199254740993]}', ["1"], "in/e.schema.json:1:14 warning: 9007199254740993 is beyond 2^53"],
  [
    '{"enum": [1, 2], "x-enum-varnames": ["B"]}',
    ["1", "2"],
    "in/e.schema.json:1:37 warning: x-enum-varnames does not have one entry",
  ],
  ['{"enum": [1, 1.5]}', undefined, "in/e.schema.json:1:1 warning: E lists fractions"],
])("warns about %s", async (text, names, warning) => {
  const { enums, stderr } = await generate({ "e.schema.json": text });
  expect(enums.E?.names).toEqual(names);
  expect(stderr).toContain(warning);
});

test("follows references to other files, and generates a shared enum once", async () => {
  const result = await generate({
    ...api(
      { Colour: { $ref: "parts/rgb.schema.yaml" }, Pet: { $ref: "parts/all%20pets.yaml#/Pet" } },
      { paths: { "/a": { $ref: "parts/a.yaml" } } },
    ),
    "parts/rgb.schema.yaml": "enum: [red, green]",
    "parts/all pets.yaml":
      "Pet:\n  properties:\n    size: { $ref: '#/Size' }\n    kind: { enum: [cat, dog] }\n    next: { $ref: '#/Pet' }\nSize: { enum: [s, m] }",
    "parts/a.yaml": "get: { operationId: list, parameters: [{ name: by, in: query, schema: { enum: [x, y] } }] }",
  });
  expect(result.stderr).toBe("");
  expect(namesOf(result)).toEqual({ Colour: "red green", PetKind: "cat dog", Size: "s m", ListBy: "x y" });
});

test("resolves an $id and an $anchor without leaving the machine", async () => {
  const $defs = { a: { $id: "a", const: "a" }, b: { $anchor: "bee", const: "b" } };
  const schema = {
    $id: "https://example.com/root",
    $defs,
    oneOf: [{ $ref: "https://example.com/a" }, { $ref: "#bee" }],
  };
  const result = await generate({ "letter.json": json(schema) });
  expect([result.stderr, namesOf(result)]).toEqual(["", { Letter: "a b" }]);
});

test("never fetches a URL, and says what it left out", async () => {
  let connections = 0;
  const server = createServer((_, response) => response.end("{}")).on("connection", () => connections++);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}/a.json`;
  const { code, stderr } = await generate(api({ A: list("a b"), B: { $ref: url }, C: { $ref: "#/nowhere" } }));
  expect([code, connections]).toEqual([0, 0]);
  expect(stderr).toContain(`warning: The reference "${url}" is a URL, and none is ever fetched.`);
  expect(stderr).toMatch(/in\/api.json:16:13 warning: The reference "#\/nowhere" leads nowhere/);
});

test("tells apart two documents' enums of one name, and counts a copy once", async () => {
  const version = (values) => api({ Status: list(values), Same: list("x y") })["api.json"];
  const result = await generate({ "v1.json": version("a b"), "v2.json": version("a c") });
  expect(namesOf(result)).toEqual({ V1Status: "a b", V2Status: "a c", Same: "x y" });
});

test("lets the type decide between a name and a code, however the values are quoted", async () => {
  const schemas = { A: { type: "integer", enum: ["1", "2"] }, B: { type: "string", enum: [1, 2] } };
  const { load } = await generate(api(schemas), ["--json"]);
  expect([(await load("a.json.ts")).aJson.encode("2"), (await load("b.json.ts")).bJson.encode("2")]).toEqual([
    "2",
    '"2"',
  ]);
});

test.each([
  [
    "a pattern under the type",
    { type: "string", anyOf: [{ enum: ["es5", "es6"] }, { pattern: "^ES[5-7]$" }] },
    '"ES7"',
  ],
  ["a pattern alone", { oneOf: [list("a b"), { pattern: "^x-" }] }, '"x-1"'],
  ["a reference to a string", { anyOf: [list("a b"), { $ref: "#/components/schemas/Text" }] }, '"c"'],
  ["a string and other types", { anyOf: [list("a b"), { type: ["string", "integer"] }, { type: "object" }] }, '"c"'],
  ["a bare integer", { anyOf: [{ type: "integer", enum: [1, 2] }, { type: "integer" }] }, "3"],
  ["x-extensible-enum of integers", { type: "integer", "x-extensible-enum": [1, 2] }, "3"],
])("a union with %s is open", async (_, E, other) => {
  const { enums, stderr, load } = await generate(api({ E, Text: { type: "string" } }), ["--json", "--yaml"]);
  expect([stderr, Object.keys(enums), enums.E.values.length]).toEqual(["", ["E"], 2]);
  const [{ eJson }, { eYaml }] = [await load("e.json.ts"), await load("e.yaml.ts")];
  expect([eJson.encode(eJson.decode(other)), eYaml.decode(other)]).toEqual([other, JSON.parse(other)]);
});

test("a list beside another type stays closed", async () => {
  const { load } = await generate(api({ E: { anyOf: [list("auto off"), { type: "integer" }] } }), ["--json"]);
  expect((await load("e.json.ts")).eJson.safeDecode('"c"').ok).toBe(false);
});

test.each([
  ["a map of objects", { auto: { description: "By itself." }, hand: { description: "By hand." } }],
  ["a list of objects", [{ description: "By itself." }, { description: "By hand." }]],
  [
    "objects with their value",
    [
      { value: "hand", description: "By hand." },
      { value: "auto", description: "By itself." },
    ],
  ],
])("reads descriptions from %s", async (_, table) => {
  const { enums, stderr } = await generate(api({ Mode: { ...list("auto hand"), "x-enum-descriptions": table } }));
  expect([stderr, column(enums.Mode, "description")]).toEqual(["", { Auto: "By itself.", Hand: "By hand." }]);
});

test.each([
  [{ "x-enum-descriptions": { auto: { text: "By itself." } } }, "x-enum-descriptions has no text for any value"],
  [{ "x-enumFlags": true }, "x-enumFlags needs integers"],
])("warns of %j, which it cannot use", async (extension, message) => {
  expect((await generate(api({ Mode: { ...list("auto hand"), ...extension } }))).stderr).toContain(message);
});
