// A process that only parses the Go files of a folder, with the parser that the command uses, and prints their number.
import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const [bin = "", folder = ""] = process.argv.slice(2);
const fromCli = createRequire(realpathSync(bin));
const { Language, Parser } = fromCli("web-tree-sitter");
await Parser.init();
const parser = new Parser().setLanguage(await Language.load(fromCli.resolve("#go-grammar")));

const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".go"));
for (const name of names) parser.parse(readFileSync(join(folder, name), "utf8")).delete();
console.log(names.length);
