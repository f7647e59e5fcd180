// Decodes one explosive input and prints the outcome. It runs in a process of its own, under a cap on memory.
import { defineEnum, optional, record } from "@enumkit/core";
import { yamlCodec } from "../../dist/index.js";

const Color = defineEnum("Color", ["red", { name: "teal", deprecated: true }]);
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const doubling = (line) => `a0: &a0 { k: red }\n${lines(40, (i) => `a${i + 1}: &a${i + 1} ${line(`*a${i}`)}`)}`;

const inputs = {
  "a 5 MB name": () => `v: ${"x".repeat(5e6)}`,
  "a 5 MB name of combining marks": () => `v: e${"\u0301\u0323".repeat(25e5)}`,
  "a 5 MB key, twice": () => `? ${"\u0301\u0323".repeat(25e5)}\n`.repeat(2),
  "a 5 MB tag": () => `v: !${"x".repeat(5e6)} 1`,
  "a 5 MB alias": () => `x: *${"x".repeat(5e6)}`,
  "200,000 bad values": () => `list:\n${"- rad\n".repeat(2e5)}`,
  "200,000 bad keys": () => `keys:\n${lines(2e5, (i) => `  k${i}: 1`)}`,
  "200,000 deprecated values": () => `list:\n${"- teal\n".repeat(2e5)}`,
  "100,000 open brackets": () => `x: ${"[".repeat(1e5)}`,
  "100,000 open braces": () => "{a: ".repeat(1e5),
  "100,000 dashes": () => "- ".repeat(1e5),
  "tags nested 1,000 deep": () => `x: ${"!t [".repeat(1000)}${"]".repeat(1000)}`,
  "forty doubling aliases under tags": () => doubling((alias) => `!t [${alias}, ${alias}]`),
  "200,000 lines after an open bracket": () => `x: [\n${"a,\n".repeat(2e5)}`,
  "an alias cycle": () => "x: &x [*x]",
  "a merge cycle": () => "x: &x { <<: *x }",
  "forty doubling aliases": () => doubling((alias) => `[${alias}, ${alias}]`),
  "forty doubling merges": () => doubling((alias) => `{ <<: [${alias}, ${alias}] }`),
  "a long text in many aliases": () => `a: &a ${"x".repeat(1e6)}\nb: [${"*a, ".repeat(1000)}]`,
  "aliases nested 1,000 deep": () => `a0: &a0 []\n${lines(1000, (i) => `a${i + 1}: &a${i + 1} [*a${i}]`)}`,
  "merges chained 1,000 deep": () => `a0: &a0 {}\n${lines(1000, (i) => `a${i + 1}: &a${i + 1} { <<: *a${i} }`)}`,
};

let deprecations = 0;
const shape = { v: optional(Color), list: optional([Color]), keys: optional(record(Color, Number)) };
const codec = yamlCodec(shape, { onDeprecated: () => deprecations++ });
const { error } = codec.safeDecode(inputs[process.argv[2]]());
const { code, issueCount, issues, message } = error ?? {};
console.log(JSON.stringify({ code, issueCount, issues: issues?.length, length: message?.length ?? 0, deprecations }));
