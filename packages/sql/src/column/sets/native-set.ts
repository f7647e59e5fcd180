import { EnumError, enumInfo, enumSet } from "@enumkit/core";
import { decodeError, printable, quote } from "@enumkit/core/adapter";
import type { SqlDialect } from "../../dialects/sql-dialect.js";
import { literalList } from "../../dialects/sql-text.js";
import { checkSpec } from "../check-spec.js";
import { columnSpec } from "../column-spec.js";
import { enumColumn } from "../enum-column.js";
import { textOfBytes } from "../stored-codecs.js";
import type { SetFormatOf } from "./set-storage.js";

const MOST_LABELS = 64;

/** The members' names with commas between them, as a `SET` reads and writes them. */
export const nativeSetFormat: SetFormatOf = (e) => {
  if (enumInfo(e).open) {
    throw new EnumError("open_enum", `A SET cannot hold open(${e.name}), as it refuses unknown names. Use ${e.name}.`);
  }
  const refuse = (problem: string): never => {
    throw new EnumError("unsupported_name", `A SET cannot hold ${e.name}: ${problem}.`);
  };
  if (e.names.length > MOST_LABELS) refuse(`it has at most ${MOST_LABELS} labels, not ${e.names.length}`);
  const unfit = e.names.find((name) => name === "" || name.includes(","));
  if (unfit !== undefined)
    refuse(`the name ${quote(unfit)} ${unfit ? "has a comma" : "is the empty set"}. Use mask storage`);

  const element = enumColumn(e, { storage: "native" });
  const empty = enumSet(e);
  const checkDialect = ({ kind, title }: SqlDialect, subject: string): void => {
    if (kind === "mysql") return;
    const message = `${printable(subject)} is a set with native storage, but ${title} has no SET. Use mask storage.`;
    throw new EnumError("unsupported_dialect", message);
  };
  return {
    element,
    codec: {
      encode: (set) => empty.union(set).values.map(element.encode).join(","),
      decode(wire) {
        const input = textOfBytes(wire);
        if (typeof input === "string") return input ? empty.union(input.split(",").map(element.decode)) : empty;
        const message = `Expected the text of a SET of ${e.name}, but got ${quote(input)}.`;
        throw decodeError([{ code: "invalid_type", message, path: [], input, enumName: e.name }]);
      },
    },
    checkDialect,
    ddl(dialect) {
      checkDialect(dialect, e.name);
      checkSpec(dialect, columnSpec(element), e.name);
      const type = `set(${literalList(dialect, e.names)}) character set utf8mb4 collate utf8mb4_bin`;
      return { type, condition: undefined };
    },
  };
};
