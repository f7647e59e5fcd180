import { quote } from "@enumkit/core/adapter";
import { type ChosenEnum, FORMATS, type Format, isBaseFormat } from "../definition.js";
import type { Report } from "../report.js";
import { forbiddenName, isCuredByCase } from "./graphql-names.js";
import { lacksAdapter } from "./missing-package.js";

/** The formats whose modules an enum gets: those that the run or its source asks for, less those that would not load. */
export function chooseFormats(
  definition: ChosenEnum,
  wanted: readonly Format[],
  folder: string,
  report: Report,
): Format[] {
  const { name, place, source, formats = [] } = definition;
  return FORMATS.filter((format) => wanted.includes(format) || formats.includes(format)).filter((format) => {
    // A directive is written for Go, and a project that has done without these modules must keep building.
    const isUnasked = source.kind === "go" && !wanted.includes(format) && !isBaseFormat(format);
    if (isUnasked && lacksAdapter(format, folder)) {
      const fact = `The directive of ${name} asks for ${format}, whose module needs @enumkit/${format}`;
      report.warn(place, "missing_package", `${fact}. It is left out until that is installed.`);
      return false;
    }
    return format !== "graphql" || suitsGraphql(definition, report);
  });
}

function suitsGraphql(definition: ChosenEnum, report: Report): boolean {
  const forbidden = forbiddenName(definition);
  if (forbidden === undefined) return true;
  const isCured = isCuredByCase(definition);
  const outcome = isCured
    ? "Its GraphQL type has the names in upper snake case"
    : "It gets no GraphQL type: write one with graphqlEnum, and withCase or the option name";
  const fact = `GraphQL forbids the name ${quote(forbidden)} of ${definition.name}`;
  report.warn(definition.place, "unsupported_name", `${fact}. ${outcome}.`);
  return isCured;
}
