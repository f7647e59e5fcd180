import type { SourceRecord } from "../../source-record.js";
import { type ChosenEnum, FORMATS, type Format, isBaseFormat, type Storage, wireIn } from "../definition.js";

/** What a module records of its source. The wire is the source's own, and that of the codecs that are generated. */
export function recordOf(definition: ChosenEnum, formats: readonly Format[], storage: Storage): SourceRecord {
  const { source, members, nameOrCode, open, flags, reservedNames, reservedCodes } = definition;
  const holdingIn = (format: Format): string | undefined => {
    if (!isBaseFormat(format) && !formats.includes(format)) return undefined;
    const stated = wireIn(definition, format);
    if (format === "sql" && formats.includes(format)) return storage === "integer" ? "code" : "name";
    if (stated) return stated === "assumed" ? "name" : stated;
    return format === "json" || formats.includes(format) ? "name" : undefined;
  };
  return {
    kind: source.kind,
    wire: Object.fromEntries(FORMATS.map((format) => [format, holdingIn(format)])),
    nameOrCode,
    open,
    flags,
    sentinels: members.filter(({ sentinel }) => sentinel).map(({ name }) => name),
    reservedNames,
    reservedCodes,
    formerNames: members.flatMap(({ formerNames = [] }) => formerNames),
    places: source.places,
  };
}
