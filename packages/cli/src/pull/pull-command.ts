import { resolve } from "node:path";
import { quote } from "@enumkit/core/adapter";
import { defineCommand } from "../command/command.js";
import { usageError } from "../command/usage-error.js";
import { wordsOf } from "../command/words-of.js";
import { CONFIG_NAME, CONFIG_OPTION, type Config, findConfig } from "../config/find-config.js";
import type { ChosenEnum } from "../generate/definition.js";
import { header } from "../generate/emit/header.js";
import { deliver } from "../generate/output/deliver.js";
import { earlierEnums } from "../generate/output/earlier-enums.js";
import { OUTPUT_OPTIONS, toOutputOptions } from "../generate/output/output-options.js";
import { readOwnFiles } from "../generate/output/read-folder.js";
import { Report } from "../generate/report.js";
import { chooseEnums } from "./choose-enums.js";
import { type Address, addressOf, databaseUrl } from "./database/address.js";
import { readDatabase } from "./database/read-database.js";
import { describeDrift } from "./describe-drift.js";
import { withoutExcluded } from "./exclude.js";
import { MAPPING_STEM, mappingModule } from "./mapping-module.js";
import { withUsableColumns } from "./usable-columns.js";
import { valueListsOf } from "./value-lists.js";

// The mapping has the columns.
const { sql: _, ...OUTPUT } = OUTPUT_OPTIONS;

export const command = defineCommand({
  usage: "[--url URL | --db FILE] [--out DIR] [options]",
  details:
    "Reads the catalog of PostgreSQL, MariaDB, MySQL or SQLite, with your project's own driver, and changes nothing there.\n" +
    "Writes a file for each enum, an index.ts, and a mapping.ts for withEnums.\n" +
    `What is not given here is taken from ${CONFIG_NAME}.`,
  options: {
    url: {
      value: "URL",
      description: "postgres://…, mysql://… or a SQLite file. Default: DATABASE_URL, also from .env",
    },
    db: { value: "FILE", description: "A module that exports a Kysely instance, for any other driver" },
    schema: { value: "A,B", multiple: true, description: "Only these schemas" },
    exclude: { value: "NAME", multiple: true, description: "Leave out a table, table.column or type. * is a wildcard" },
    ...OUTPUT,
    check: { description: "Write nothing, and exit with 1 if the database has drifted from the folder" },
    verbose: { description: "List every warning, not only the first few of each code" },
    config: CONFIG_OPTION,
  },
  examples: [
    "enumkit pull --url postgres://localhost/shop --out src/enums",
    'enumkit pull --db src/connection.ts --out src/enums --schema public --exclude "legacy_*"',
    "enumkit pull --check",
  ],
  async run(operands, values, terminal) {
    // An operand is most likely the URL, so it is not repeated.
    if (operands.length) throw usageError("pull takes no operands. Give the database with --url URL or --db FILE.");
    const { cwd } = terminal;
    const config = await findConfig(cwd, values.config);
    const { out = config.out, schemas: configured = [], exclude = [] } = config.pull ?? {};
    const codecs = config.codecs?.filter((codec) => codec !== "sql");
    const options = toOutputOptions({ ...values, sql: undefined }, cwd, { ...config, out, codecs, storage: undefined });
    const schemas = values.schema.length ? wordsOf(values.schema) : configured;

    terminal.progress?.("Reading the database");
    const address = addressFrom(values, config, cwd);
    const all = await readDatabase({ address, schemas, folders: [options.folder, cwd] }, cwd);
    const report = new Report({ verbose: values.verbose });
    const present = new Set([...all.tables, ...all.types].map(({ schema }) => schema));
    for (const schema of schemas.filter((each) => !present.has(each))) {
      report.error({}, "unknown_schema", `The schema ${quote(schema)} does not exist, or has no table or type.`);
    }
    const found = withUsableColumns(withoutExcluded(all, [...wordsOf(values.exclude), ...exclude], report), report);

    const existing = readOwnFiles(options.folder, report);
    const lists = valueListsOf(found);
    const definitions = chooseEnums(lists, config, earlierEnums(existing, options.folder, "pull"), report);
    // More likely the wrong database than a wish to empty the folder.
    if (!definitions.length && !report.failed) {
      report.error({}, "no_enums", "The database has no enum type, and no column that lists its values.");
    }

    const kinds = new Map(lists.map(({ id, kind }) => [id, kind === "enum" ? "type" : kind]));
    const originOf = ({
      source: {
        places: [id = ""],
      },
    }: ChosenEnum): string => `the ${kinds.get(id)} ${id}`;
    const mapping = `${header("pull", "the database")}\n${mappingModule(found.tables, definitions, options.extension)}`;
    const moreFiles = [[`${MAPPING_STEM}.ts`, mapping]] as const;
    return deliver(
      { writer: "pull", definitions, existing, originOf, moreFiles, describeDrift },
      options,
      report,
      terminal,
    );
  },
});

/** An option wins over the config file, and that over the environment. */
function addressFrom(
  { url, db }: { readonly url: string | undefined; readonly db: string | undefined },
  { pull = {}, folder }: Config,
  cwd: string,
): Address {
  if (url !== undefined && db !== undefined) throw usageError("Give --url or --db, and not both.");
  if (db !== undefined) return { kind: "module", path: resolve(cwd, db) };
  if (url !== undefined) return addressOf(url, cwd);
  if (pull.db !== undefined) return { kind: "module", path: resolve(folder, pull.db) };
  const known = pull.url ?? databaseUrl(folder);
  if (known === undefined) throw usageError("Name the database with --url URL or --db FILE, or set DATABASE_URL.");
  return addressOf(known, folder);
}
