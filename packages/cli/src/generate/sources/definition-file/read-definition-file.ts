import { basename } from "node:path";
import type { Infer, Path } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import type { EnumDefinition } from "../../definition.js";
import { enumNameFor, isPlainEnumName } from "../../naming/enum-name.js";
import { memberKeys } from "../../naming/member-keys.js";
import type { Report } from "../../report.js";
import { type Candidate, RANKS } from "../candidate.js";
import { checkShape } from "../data/check-shape.js";
import type { DataDocument, Fields } from "../data/data-document.js";
import { enumsAsWritten } from "./as-written.js";
import { DEFINITION_VERSION, DefinitionShape, type EnumShape } from "./definition-shape.js";

/** The enums of one of our own definition files. */
export function readDefinitionFile(document: DataDocument, report: Report): Candidate[] {
  const root = document.data as Fields;
  if (root.version !== DEFINITION_VERSION) {
    const isNewer = typeof root.version === "number" && root.version > DEFINITION_VERSION;
    const message = isNewer
      ? `This file has format version ${root.version}, and this enumkit reads version ${DEFINITION_VERSION}. Update @enumkit/cli.`
      : `A definition file states its format. Give it the field "version", with the number ${DEFINITION_VERSION}.`;
    report.error(document.placeOf(["version"]), "unsupported_version", message);
    return [];
  }
  const data = { ...root, enums: enumsAsWritten(root.enums, document, report) };
  return (checkShape(DefinitionShape, data, document, report, { strict: true })?.enums ?? []).map((written, index) => ({
    kind: "definition",
    id: written.name,
    longerIds: [`${basename(document.file)}#${written.name}`],
    file: document.file,
    sourceName: written.name,
    names: [() => enumNameFor(written.name)],
    rank: RANKS.fixedName,
    // An enum that two files declare alike counts once.
    group: JSON.stringify({ ...written, name: enumNameFor(written.name) }, (_, value) =>
      typeof value === "bigint" ? String(value) : value,
    ),
    read: ({ name, report: own }) => ({ ...toDefinition(written, ["enums", index], document, own), name }),
  }));
}

function toDefinition(
  { name, members, byCode, formats = [], ...fields }: Infer<typeof EnumShape>,
  path: Path,
  { placeOf }: DataDocument,
  report: Report,
): EnumDefinition {
  const place = placeOf([...path, "name"]);
  if (!isPlainEnumName(name)) {
    const rule = "Start with a letter, and use letters, digits and dashes";
    report.error(place, "invalid_definition", `${quote(name)} cannot name an enum. ${rule}.`);
  }
  const uncoded = members.findIndex(({ code }) => code === undefined);
  if (byCode && uncoded >= 0) {
    const message = `${name} is written by code, so ${quote(members[uncoded]?.name)} needs a code.`;
    report.error(placeOf([...path, "members", uncoded]), "implicit_codes", message);
  }
  if (fields.open && (byCode || fields.storage === "integer")) {
    const message = `${name} cannot be both open and held as codes: a name that is not listed has no code.`;
    report.error(placeOf([...path, "open"]), "open_enum", message);
  }

  const derived = memberKeys(
    members.flatMap((member) => (member.key === undefined ? { text: member.name } : [])),
    members.flatMap(({ key, aliasKeys = [] }) => (key === undefined ? aliasKeys : [key, ...aliasKeys])),
  ).values();
  return {
    ...fields,
    name: enumNameFor(name),
    place,
    formats: fields.storage ? [...formats, "sql"] : formats,
    wire: byCode ? { json: "code", yaml: "code" } : undefined,
    members: members.map((member, at) => ({
      ...member,
      key: member.key ?? (derived.next().value as string),
      place: placeOf([...path, "members", at]),
    })),
  };
}
