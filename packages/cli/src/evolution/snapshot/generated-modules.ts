import { dirname, resolve } from "node:path";
import { printable } from "@enumkit/core/adapter";
import { pathFrom } from "../../command/path-from.js";
import { originOf, writerOf } from "../../generate/emit/header.js";
import { constantsIn, enumNameIn } from "../../generate/emit/read-module.js";
import { parseRecord, type SourceRecord } from "../../source-record.js";
import type { EnumLock, LockedEnum } from "../lock/enum-lock.js";

interface GeneratedModule {
  readonly record: SourceRecord;
  readonly constants: ReadonlyMap<string, string>;
  readonly sourceFile: string;
}

/** The records of the generated modules that were loaded. They are comments, so they cost a program nothing. */
export class GeneratedModules {
  readonly #byName = new Map<string, GeneratedModule[]>();
  readonly #cwd: string;

  constructor(cwd: string) {
    this.#cwd = cwd;
  }

  /** Takes note of any module's text. */
  add(path: string, source: string): void {
    const text = writerOf(source) ? source.replaceAll("\r\n", "\n") : "";
    const [name, record] = [enumNameIn(text), parseRecord(text)];
    if (!name || !record) return;
    const sourceFile = printable(pathFrom(this.#cwd, resolve(dirname(path), originOf(text))), 300);
    this.#byName.set(name, [...(this.#byName.get(name) ?? []), { record, constants: constantsIn(text), sourceFile }]);
  }

  /** The snapshot, with what its generated enums record of their sources. */
  describe(snapshot: EnumLock): EnumLock {
    return { ...snapshot, enums: snapshot.enums.map((each) => this.#withSource(each)) };
  }

  #withSource(locked: LockedEnum): LockedEnum {
    // A module may be loaded that is not exported, and whose enum only has the same name.
    const found = this.#byName
      .get(locked.name)
      ?.find(({ constants }) => locked.members.every(({ key, name }) => constants.get(key) === name));
    if (!found) return locked;
    const { places, formerNames: _, ...source } = found.record;
    return {
      ...locked,
      // A sentinel's code moves with every new member, and nothing stores it.
      members: locked.members.filter(({ name }) => !source.sentinels?.includes(name)),
      source,
      places: source.kind === "schema" ? places.toSorted() : undefined,
      sourceFile: found.sourceFile,
    };
  }
}
