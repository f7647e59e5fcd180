import { type AnyEnum, changeCase, type Entry, EnumError, enumInfo, type Value } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import { typeNameProblem, valueNameProblem } from "./names.js";

export interface GraphqlEnumOptions {
  /** The name of the type. Default: the enum's name, which its views share. */
  readonly name?: string;
  /** The description of the type. */
  readonly description?: string;
  /** `false` leaves aliases out. By default each one that GraphQL allows is a deprecated value, so that it is read. */
  readonly aliases?: boolean;
}

interface ValueConfig {
  readonly value: Value;
  readonly description?: string;
  readonly deprecationReason?: string;
}

export interface EnumConfig {
  readonly name: string;
  readonly description: string | undefined;
  readonly values: Record<string, ValueConfig>;
}

/** @throws EnumError `open_enum`, `unsupported_name` */
export function enumConfig(e: AnyEnum, options: GraphqlEnumOptions): EnumConfig {
  if (enumInfo(e).open) {
    throw new EnumError(
      "open_enum",
      `A GraphQL enum cannot hold the unknown names of open(${e.name}). Use ${e.name} itself, or a String field.`,
    );
  }
  const { name = e.name, description, aliases = true } = options;
  const problem = typeNameProblem(name);
  if (problem) {
    throw new EnumError(
      "unsupported_name",
      `GraphQL forbids the type name ${quote(name)}: ${problem}. Set the option name.`,
    );
  }

  const values: EnumConfig["values"] = {};
  for (const entry of e.entries.filter(({ invalid }) => !invalid)) {
    checkValueName(e, entry.name);
    // Of several names with one value, graphql writes the last.
    for (const alias of aliases ? entry.aliases : []) {
      if (!valueNameProblem(alias)) values[alias] = { value: entry.value, deprecationReason: `Use ${entry.name}.` };
    }
    values[entry.name] = { value: entry.value, description: entry.description, deprecationReason: reasonOf(entry) };
  }
  return { name, description, values };
}

function reasonOf({ deprecated }: Entry): string | undefined {
  if (!deprecated) return undefined;
  // The specification's default, which prints as a bare `@deprecated`.
  return deprecated === true ? "No longer supported" : deprecated;
}

function checkValueName(e: AnyEnum, name: string): void {
  const problem = valueNameProblem(name);
  if (!problem) return;
  const isCaseEnough = e.names.every((each) => !valueNameProblem(changeCase(each, "upper_snake")));
  const style = isCaseEnough ? '"upper_snake"' : "(name) => …";
  throw new EnumError(
    "unsupported_name",
    `GraphQL forbids the name ${quote(name)} of ${e.name}: ${problem}. Respell the names with withCase(${e.name}, ${style}).`,
  );
}
