import { respell } from "../../naming-options.js";
import { fromBytes, Unknowable } from "../constants/value.js";
import type { NamedType } from "../declarations.js";
import { Machine } from "../evaluate/machine.js";
import { expectKind, textOf } from "../evaluate/values.js";
import { draftMember } from "./draft-member.js";
import type { DraftMember, GoTool, Job } from "./tool.js";

/** Whether protoc generated the type: it has a table of names by number, in a file of protoc's. */
export function isProtobufEnum(type: NamedType, isFromProto: boolean): boolean {
  const table = type.owner.variables.get(`${type.name}_name`)?.[0];
  return (isFromProto || !!type.place.file?.endsWith(".pb.go")) && !!table?.text.includes("map[int32]string");
}

/** protoc-gen-go and its forks. They write no marshaler, so encoding/json holds the number. */
export const protocGenGo: GoTool = {
  name: "protoc-gen-go",
  valueFlags: "",
  switches: "",
  targets: () => [],
  read(job) {
    const names = tableOf("name", job).map(({ key, cell }) => ({ code: key, name: cell.value }));
    // Under allow_alias, only this second table has all the names of a number.
    const aliases = tableOf("value", job).map(({ key, cell }) => ({ code: cell.value, name: key }));
    const members = new Map<string, DraftMember>();
    for (const entry of [...names, ...aliases]) {
      const [declaredAs, value] = [fromBytes(textOf(entry.name)), expectKind(entry.code, "integer").value];
      const constants = job.constants.filter(({ evaluated, isForeign }) => evaluated === value && !isForeign);
      const constant = constants.find(({ name }) => `_${name}`.endsWith(`_${declaredAs}`)) ?? constants[0];
      const name = respell(declaredAs, job.naming);
      const member = constant
        ? draftMember(constant, name, false)
        : { identifier: declaredAs, place: job.type.place, value, name };
      members.set(declaredAs, { ...member, declaredAs, isListed: true });
    }
    return { members: [...members.values()], marshalers: {}, formats: [], writesString: true };
  },
};

function tableOf(suffix: string, { type, report }: Job) {
  const [table] = type.owner.variables.get(`${type.name}_${suffix}`) ?? [];
  try {
    const value = table && new Machine(() => undefined, false).globals.initialValue(table, type.owner)?.value;
    return value ? [...expectKind(value, "map").entries.values()] : [];
  } catch (error) {
    if (!(error instanceof Unknowable)) throw error;
    report.warn(type.place, "unknown_value", `${table?.name} cannot be read, as ${error.message}.`);
    return [];
  }
}
