import { defineEnum, optional, record } from "@enumkit/core";
import { FORMATS, type Format, STORAGES, type Storage } from "../generate/definition.js";
import { CASES, type NamingOptions } from "../generate/sources/naming-options.js";

export const CONFIG_VERSION = 1;
export const IMPORT_EXTENSIONS = ["js", "ts", "none"] as const;

/** What the config file says of one enum. */
export interface EnumSettings extends NamingOptions {
  readonly name?: string;
  readonly wire?: "name" | "code";
  readonly open?: boolean;
  readonly flags?: boolean;
  readonly skip?: boolean;
}

/** What a bare `enumkit pull` reads and where it writes. */
export interface PullSettings {
  readonly url?: string;
  readonly db?: string;
  readonly out?: string;
  readonly schemas?: readonly string[];
  readonly exclude?: readonly string[];
}

/** The config file's fields, with its paths as they are written. A command with settings of its own gets a section. */
export interface ConfigFields {
  readonly sources?: readonly string[];
  readonly exclude?: readonly string[];
  readonly out?: string;
  readonly codecs?: readonly Format[];
  readonly storage?: Storage;
  readonly importExtension?: (typeof IMPORT_EXTENSIONS)[number];
  readonly open?: boolean;
  readonly strict?: boolean;
  readonly enums?: Readonly<Record<string, EnumSettings>>;
  readonly pull?: PullSettings;
  readonly modules?: readonly string[];
  readonly lock?: string;
}

export const EnumSettingsShape = {
  name: optional(String),
  case: optional(defineEnum("Case", CASES)),
  prefix: optional(String),
  lineComment: optional(Boolean),
  wire: optional(defineEnum("Wire", ["name", "code"])),
  open: optional(Boolean),
  flags: optional(Boolean),
  skip: optional(Boolean),
} as const;

export const PullSettingsShape = {
  url: optional(String),
  db: optional(String),
  out: optional(String),
  schemas: optional([String]),
  exclude: optional([String]),
} as const;

/** `config.schema.json` says the same. */
export const ConfigShape = {
  $schema: optional(String),
  version: optional(Number),
  sources: optional([String]),
  exclude: optional([String]),
  out: optional(String),
  codecs: optional([defineEnum("Codec", FORMATS)]),
  storage: optional(defineEnum("Storage", STORAGES)),
  importExtension: optional(defineEnum("ImportExtension", IMPORT_EXTENSIONS)),
  open: optional(Boolean),
  strict: optional(Boolean),
  enums: optional(record(String, EnumSettingsShape)),
  pull: optional(PullSettingsShape),
  modules: optional([String]),
  lock: optional(String),
} as const;
