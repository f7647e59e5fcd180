import { resolve } from "node:path";
import { parseRecord, type SourceRecord } from "../../source-record.js";
import { originOf, type Writer } from "../emit/header.js";
import { constantsIn, enumNameIn } from "../emit/read-module.js";
import { fileStemFor } from "../naming/enum-name.js";
import type { OwnFile } from "./read-folder.js";

/** An enum that an earlier run of `generate` or `pull` left in the output folder. */
export interface EarlierEnum {
  readonly name: string;
  /** The file that it was generated from. */
  readonly file: string;
  /** Absent in what release 0.1 wrote. */
  readonly record: SourceRecord | undefined;
  /** Each constant, with its member's name. */
  readonly keys: ReadonlyMap<string, string>;
  /** Its whole module. */
  readonly text: string;
}

export function earlierEnums(files: ReadonlyMap<string, OwnFile>, folder: string, command: Writer): EarlierEnum[] {
  return [...files].flatMap(([fileName, { writer, text }]) => {
    const name = enumNameIn(text);
    if (writer !== command || !name || fileName !== `${fileStemFor(name)}.ts`) return [];
    return { name, file: resolve(folder, originOf(text)), record: parseRecord(text), keys: constantsIn(text), text };
  });
}
